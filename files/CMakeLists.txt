add_library(reimagine-unpackers MODULE archives/unpackers_module.cpp)
target_include_directories(reimagine-unpackers PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(reimagine-unpackers PRIVATE PkgConfig::UNPACKERS fmt::fmt)
set_target_properties(reimagine-unpackers PROPERTIES PREFIX "")

add_folder_library(files USES base LINKS_PRIVATELY ${CMAKE_DL_LIBS} PkgConfig::ISAL EXCEPT archives/unpackers_module.cpp)
add_dependencies(files reimagine-unpackers)
file(RELATIVE_PATH module_folder /${CMAKE_INSTALL_BINDIR} /${CMAKE_INSTALL_LIBDIR}/reimagine)
target_compile_definitions(files PRIVATE REIMAGINE_UNPACKERS="$<TARGET_FILE_NAME:reimagine-unpackers>"
                                         REIMAGINE_UNPACKERS_FOLDER="${module_folder}")
