#include "formats/image/image.h"

#include <glm/glm.hpp>
#include <random>

#include "base/error.h"
#include "sample_files.h"
#include "support/catch.h"

using namespace formats;

namespace {

Image noise(int width, int height) {
    std::mt19937 random(3);
    Image image(width, height);
    for (Pixel& pixel : image.pixels) pixel = Pixel(random(), random(), random(), random());
    return image;
}

Image greys(int width, const std::vector<int>& values) {
    Image image(width, static_cast<int>(values.size()) / width);
    for (size_t i = 0; i < values.size(); ++i) image.pixels[i] = Pixel(static_cast<uint8_t>(values[i]));
    return image;
}

}  // namespace

TEST_CASE("A PNG reads back as it was written") {
    Image image = GENERATE(noise(1, 1), noise(3, 5), noise(200, 170));
    CHECK((readImage(encodePng(image, Channels::Rgba), "a.png") == image));
    const std::string opaque = encodePng(image, Channels::Rgb);
    for (Pixel& pixel : image.pixels) pixel.a = 255;
    CHECK((readImage(opaque, "a.png") == image));
}

TEST_CASE("A paletted PNG keeps its colours and transparency") {
    const std::string chunks =
        test::pngChunk("PLTE", "\1\2\3") + test::pngChunk("tEXt", "note") + test::pngChunk("tRNS", "\4");
    CHECK(readImage(test::rawPng(2, 2, 3, test::packedZeros(6), chunks), "a.png") == Image(2, 2, {1, 2, 3, 4}));
}

TEST_CASE("JPEG, GIF and BMP are told by their content, and come top row first") {
    const Image jpeg = readImage(test::jpegFile(), "a.png");
    REQUIRE((jpeg.width == 16 && jpeg.height == 8));
    CHECK(distance(glm::vec4(jpeg.at(15, 7)), glm::vec4(200, 100, 50, 255)) < 4);
    CHECK(readImage(test::gifFile(1, 1), "a.png") == Image(1, 1, {255, 128, 0, 255}));
    CHECK(readImage(test::bmpFile(1, 2), "a.png").at(0, 0) == Pixel(0, 0, 255, 255));
    CHECK(readImage(test::bmpFile(1, -2), "a.png").at(0, 0) == Pixel(255, 0, 0, 255));
}

TEST_CASE("A .bm8 takes its colours from its palette, and its alpha only if that has some") {
    const bool hasAlpha = GENERATE(false, true);
    const Image image = readImage(test::bm8File(4, 2, hasAlpha), "a.bm8");
    REQUIRE((image.width == 4 && image.height == 2));
    CHECK(image.at(1, 1) == Pixel(5, 250, 7, hasAlpha ? 100 : 255));
}

TEST_CASE("A .bm8 or PNG that is cut short anywhere is refused") {
    const std::string bytes = GENERATE(test::bm8File(4, 2, true), test::plainPng(4, 2, {}));
    for (size_t size = 0; size < bytes.size(); ++size) {
        REQUIRE_THROWS_AS(readImage(bytes.substr(0, size), "a"), base::InputError);
    }
}

TEST_CASE("What is no sound picture is refused with its cause") {
    CHECK_THROWS_WITH(readImage("", "a.png"), Says("a.png: is not a picture: the file is empty"));
    CHECK_THROWS_WITH(readImage("Some text that is long enough", "a.png"), Says("a.png: is not a PNG, JPEG"));
    CHECK_THROWS_WITH(readImage(test::jpegFile().substr(0, 30), "a.jpg"), Says("a.jpg: has a damaged picture"));
    CHECK_THROWS_WITH(readImage(test::rawPng(2, 2, 0, "junk"), "a.png"), Says("a.png: is damaged"));
    CHECK_THROWS_WITH(readImage(test::rawPng(99, 99, 0, test::packedZeros(9)), "a.png"),
                      Says("a.png: has a damaged picture"));
    CHECK_THROWS_WITH(readImage(test::bm8File(0, 2, false), "a.bm8"), Says("0 x 2 pixels"));
    CHECK_THROWS_WITH(readImage(test::bm8File(64, 64, false), "a.bm8"), Says("a.bm8: is cut short"));
}

TEST_CASE("Shrinking averages all the pixels covered, and growing interpolates") {
    CHECK(resized(greys(4, {0, 100, 10, 10, 100, 200, 10, 30}), 2, 1) == greys(2, {100, 15}));
    CHECK(resized(greys(3, {0, 90, 240}), 2, 1) == greys(2, {30, 190}));
    CHECK(resized(greys(1, {0, 200}), 1, 4) == greys(1, {0, 50, 150, 200}));
}

TEST_CASE("Resizing keeps a flat colour, even where it is transparent") {
    const Pixel color(255, 1, 128, 0);
    CHECK(resized(Image(7, 3, color), 2, 11) == Image(2, 11, color));
}
