fogdemo_layer(formats
    bounds.cpp byte_reader.cpp dml.cpp ter.cpp
    dif/dif.cpp dif/pictures.cpp dif/stored.cpp dif/zones.cpp
    dts/buffers.cpp dts/dts.cpp dts/mesh.cpp dts/stored.cpp dts/stream.cpp
    image/bm8.cpp image/image.cpp image/painter.cpp image/png.cpp image/resize.cpp
    script/constants.cpp script/datablocks.cpp script/fields.cpp script/grammar.cpp script/lexer.cpp script/mis.cpp
    script/mis_edit.cpp script/mis_parser.cpp script/syntax_verdict.cpp script/text.cpp script/values.cpp)
target_link_libraries(fogdemo_formats PUBLIC fogdemo::base PRIVATE stb::stb)
