#include "fog/cells.h"

#include <glm/gtc/matrix_transform.hpp>

#include "fog/camera_fog.h"
#include "support/catch.h"

using fog::CellBlend;

namespace {

fog::Cell cell(glm::vec3 corner, glm::vec3 size, glm::vec3 color = {0, 1, 0}, float density = 0.01f) {
    return {glm::scale(glm::translate(glm::mat4(1), corner), size), density, color};
}

}  // namespace

TEST_CASE("Stretches of 20 and 30 give 0.44 cell by cell, and 0.50 as one room") {
    const fog::CellSet corridor(std::array{cell({0, 20, 0}, {4, 30, 4}), cell({0, 0, 0}, {4, 20, 4})});
    CHECK_THAT(corridor.along({2, -5, 2}, {2, 60, 2}, CellBlend::EachCell).amount, Near(0.44));
    CHECK_THAT(corridor.along({2, -5, 2}, {2, 60, 2}, CellBlend::Rooms).amount, Near(0.50));
    CHECK_THAT(corridor.along({2, 5, 2}, {2, 15, 2}, CellBlend::Rooms).amount, Near(0.10));
    CHECK(corridor.along({9, 0, 2}, {9, 50, 2}, CellBlend::Rooms).amount == 0);
}

TEST_CASE("A ray counts every cell that it passes, however many there are") {
    const int count = GENERATE(8, 9, 40);
    std::vector<fog::Cell> row;
    for (int i = count; i-- > 0;) row.push_back(cell({0, 2 * i, 0}, {4, 2, 4}));
    CHECK_THAT(fog::CellSet(row).along({2, -5, 2}, {2, 100, 2}, CellBlend::Rooms).amount, Near(0.02 * count));
}

TEST_CASE("Cells that differ or lie apart are never one room") {
    const fog::Cell second = GENERATE(cell({0, 21, 0}, {4, 30, 4}), cell({0, 20, 0}, {4, 30, 4}, {1, 0, 0}));
    const fog::CellSet cells(std::array{cell({0, 0, 0}, {4, 20, 4}), second});
    CHECK_THAT(cells.along({2, 0, 2}, {2, 60, 2}, CellBlend::Rooms).amount, Near(0.44));
}

TEST_CASE("A cell between two others joins them into one room") {
    const fog::CellSet cells(
        std::array{cell({0, 0, 0}, {4, 10, 4}), cell({0, 20, 0}, {4, 10, 4}), cell({0, 10, 0}, {4, 10, 4})});
    CHECK_THAT(cells.along({2, 0, 2}, {2, 30, 2}, CellBlend::Rooms).amount, Near(0.30));
}

TEST_CASE("The nearer cell lies over the farther, and both over the mission's fog") {
    const fog::CellSet cells(std::array{cell({0, 0, 0}, {4, 50, 4}, {1, 0, 0}), cell({0, 50, 0}, {4, 50, 4})});
    const fog::CameraFog fog({.sky = {200, 0, {0, 0, 1}}}, cells, CellBlend::EachCell, {{2, 0, 2}});
    const fog::Sample sample = fog.at({2, 100, 2});
    CHECK_THAT(sample.color.x * sample.amount, Near(0.5));
    CHECK_THAT(sample.color.y * sample.amount, Near(0.25));
    CHECK_THAT(sample.color.z * sample.amount, Near(0.25 * 0.75));
}

TEST_CASE("A turned cell is measured along the ray, and a flat or empty one is left out") {
    fog::Cell turned = cell({-5, -5, -5}, {10, 10, 10});
    turned.toWorld = glm::rotate(glm::mat4(1), glm::radians(45.0f), {0, 0, 1}) * turned.toWorld;
    const fog::CellSet cells(std::array{turned, cell({}, {9, 9, 0}), cell({}, {9, 9, 9}, {}, 0)});
    CHECK(cells.cells().size() == 1);
    CHECK_THAT(cells.along({-20, 0, 0}, {20, 0, 0}, CellBlend::EachCell).amount, Near(0.141421));
}

TEST_CASE("Ray order puts a far cell before the near, long one that it can hide") {
    const fog::CellSet cells(std::array{cell({2, 0, 0}, {5, 100, 4}), cell({-3, 50, 0}, {5, 10, 4})});
    CHECK(cells.inRayOrder({0, 1}, {0, 0, 2}) == std::vector<size_t>{1, 0});
    CHECK(cells.inRayOrder({1, 0}, {9, 0, 2}) == std::vector<size_t>{0, 1});
}
