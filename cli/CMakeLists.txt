add_folder_library(cli USES files model image loader shading tracer exporter
                   LINKS_PRIVATELY CLI11::CLI11 nlohmann_json::nlohmann_json EXCEPT main.cpp)

# The pages are built into the program: see html.h.
file(GLOB pages CONFIGURE_DEPENDS pages/*.html pages/*.css pages/*.js)
add_custom_command(
  OUTPUT pages.inc
  COMMAND ${CMAKE_COMMAND} "-DFILES=${pages}" -DOUTPUT=pages.inc -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${pages} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  VERBATIM)
add_custom_target(pages DEPENDS pages.inc)
add_dependencies(cli pages)
target_include_directories(cli PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS REIMAGINE_VERSION="${PROJECT_VERSION}")

add_executable(reimagine main.cpp)
target_link_libraries(reimagine PRIVATE cli)
