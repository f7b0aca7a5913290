# Without REIMAGINE_FUZZ one target is still compiled, though not linked, so that the code stays in step.
function(describe_fuzz_target target reader)
  target_link_libraries(${target} PRIVATE loader tracer exporter)
  target_compile_definitions(${target} PRIVATE REIMAGINE_READER="${reader}"
                                               REIMAGINE_SAMPLES="${PROJECT_SOURCE_DIR}/scenes")
endfunction()

if(NOT REIMAGINE_FUZZ)
  add_library(fuzz-target OBJECT target.cpp archives.cpp)
  set_target_properties(fuzz-target PROPERTIES UNITY_BUILD OFF) # each has an entry point
  describe_fuzz_target(fuzz-target tddd)
  return()
endif()

foreach(reader tddd istg 3d2 tod tmd tim ilbm rgbn rgb8 pbm acbm deep pcx anim flic gif bmp)
  add_executable(fuzz-${reader} target.cpp)
  describe_fuzz_target(fuzz-${reader} ${reader})
  target_link_options(fuzz-${reader} PRIVATE -fsanitize=fuzzer)
endforeach()

add_executable(fuzz-archives archives.cpp)
target_link_libraries(fuzz-archives PRIVATE files)
target_link_options(fuzz-archives PRIVATE -fsanitize=fuzzer -rdynamic)
