add_folder_library(shading USES model)
compile_kernels(shading)
if(vectorised)
  # The textures share one unit, in which they cannot inline the kernels that they call.
  set_source_files_properties(brush.cpp canvas.cpp noise.cpp sampling.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()
