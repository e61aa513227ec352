fogdemo_layer(vfs archive.cpp archive_edit.cpp archive_format.cpp disk.cpp file_tree.cpp listing.cpp virtual_store.cpp)
target_link_libraries(fogdemo_vfs PUBLIC fogdemo::base PRIVATE libzip::zip)
