add_folder_library(files USES base LINKS_PRIVATELY ${CMAKE_DL_LIBS})
