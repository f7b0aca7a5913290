add_folder_library(base LINKS fmt::fmt TBB::tbb)
