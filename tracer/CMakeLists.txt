add_folder_library(tracer USES model shading image LINKS_PRIVATELY embree)
target_compile_definitions(tracer PUBLIC REIMAGINE_EMBREE=${embree_VERSION_MAJOR})
compile_kernels(tracer)
if(vectorised)
  # A kernel inlines all that it can see, so its file must stay a unit of its own.
  set_target_properties(tracer PROPERTIES UNITY_BUILD OFF)
  target_precompile_headers(tracer PRIVATE ../base/parallel.h ../model/scene.h)
endif()
# A fused multiply-add could let a ray slip between triangles; see facet.h.
set_source_files_properties(beam_tracer.cpp PROPERTIES COMPILE_OPTIONS -ffp-contract=off SKIP_PRECOMPILE_HEADERS ON)
