add_folder_library(loader USES model files image)
