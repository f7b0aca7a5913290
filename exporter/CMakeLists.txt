find_library(TINYGLTF tinygltf REQUIRED)
add_folder_library(exporter USES model shading LINKS_PRIVATELY ${TINYGLTF})
