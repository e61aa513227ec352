fogdemo_layer(formats
    bm8.cpp bounds.cpp byte_reader.cpp datablocks.cpp dif.cpp dif_pictures.cpp dif_stored.cpp dml.cpp
    dts.cpp dts_buffers.cpp dts_mesh.cpp dts_stored.cpp dts_stream.cpp image.cpp image_resize.cpp
    mis.cpp mis_edit.cpp mis_parser.cpp png.cpp script_fields.cpp script_lexer.cpp script_text.cpp ter.cpp values.cpp)
target_link_libraries(fogdemo_formats PUBLIC fogdemo::base PRIVATE PkgConfig::stb)
