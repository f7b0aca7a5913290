file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(writers STATIC ${sources})
target_link_libraries(writers PUBLIC model files image)
