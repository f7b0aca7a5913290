add_folder_library(model USES base)
