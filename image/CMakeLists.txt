add_folder_library(image USES model files LINKS_PRIVATELY GIF::GIF PkgConfig::ISAL EXCEPT codecs/oiio_module.cpp)
target_compile_options(image PRIVATE ${vectorised})

# Loaded only when needed: see oiio_bridge.h.
add_library(reimagine-oiio MODULE codecs/oiio_module.cpp)
set_target_properties(reimagine-oiio PROPERTIES PREFIX "" CXX_VISIBILITY_PRESET hidden)
target_include_directories(reimagine-oiio PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(reimagine-oiio PRIVATE PkgConfig::OIIO fmt::fmt)
add_dependencies(image reimagine-oiio)

file(RELATIVE_PATH module_folder /${CMAKE_INSTALL_BINDIR} /${CMAKE_INSTALL_LIBDIR}/reimagine)
target_compile_definitions(image PRIVATE REIMAGINE_MODULE_NAME="$<TARGET_FILE_NAME:reimagine-oiio>"
                                         REIMAGINE_MODULE_FOLDER="${module_folder}"
                                         REIMAGINE_ISAL_VERSION="${ISAL_VERSION}")
