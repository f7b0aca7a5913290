add_folder_library(shading USES model)
target_compile_options(shading PRIVATE -fno-math-errno -fno-trapping-math)
