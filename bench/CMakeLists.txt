add_executable(reimagine-bench floor.cpp growth.cpp main.cpp runs.cpp scenes.cpp ../scenes/src/fireworks.cpp)
target_link_libraries(reimagine-bench PRIVATE loader tracer writers embree)
target_compile_definitions(reimagine-bench PRIVATE REIMAGINE_PROGRAM="$<TARGET_FILE:reimagine>")
add_dependencies(reimagine-bench reimagine)

set(REIMAGINE_OSPRAY "" CACHE PATH "Where OSPRay 3 is installed, for the benchmark to race it")
if(REIMAGINE_OSPRAY)
  add_executable(reimagine-ospray EXCLUDE_FROM_ALL ospray.cpp)
  # After the system's, since a prefix may hold other versions of our own libraries.
  target_compile_options(reimagine-ospray PRIVATE -idirafter ${REIMAGINE_OSPRAY}/include)
  target_link_libraries(reimagine-ospray PRIVATE loader ${REIMAGINE_OSPRAY}/lib/libospray.so)
  target_link_options(reimagine-ospray PRIVATE LINKER:--allow-shlib-undefined)
endif()

# See floor.cpp.
foreach(width 4 8 16)
  target_link_options(reimagine-bench PRIVATE LINKER:--wrap=rtcIntersect${width},--wrap=rtcOccluded${width})
endforeach()
