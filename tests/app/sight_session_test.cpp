// The window's sight maps, verdicts and wishes, without the widgets.
#include <fmt/format.h>

#include "app/open_workbench.h"
#include "app/window/session/navigation.h"
#include "app/window/session/sight_questions.h"
#include "support/seeded.h"

using analysis::Verdict;

namespace {

app::ViewshedMaps& settledMaps(app::MissionSession& session) {
    app::ViewshedMaps& maps = session.viewshedMaps();
    test::waitUntil([&] {
        maps.update(app::mapRequest(session), "a.mis");
        return !maps.isBusy();
    });
    return maps;
}

/// Half of the edges lie within the flag's height, and some volumes are inverted or overlap.
app::Edits randomSkyRound(float flagHeight, test::Seeded& random) {
    const auto edge = [&] {
        return flagHeight + (random.below(2) == 0 ? random.between(-1, 2) : random.between(-40, 40));
    };
    app::Edits edits{{"visibleDistance", fmt::format("{}", random.between(200, 500))},
                     {"fogDistance", fmt::format("{}", random.between(0, 200))}};
    std::array<float, 6> edges{};
    std::ranges::generate(edges, edge);
    if (random.below(3) > 0) std::ranges::sort(edges);
    for (size_t i = 0; i < 3; ++i) {
        const float visibility = i > 0 && random.below(4) == 0 ? 0.0f : random.between(20, 200);
        edits.push_back(
            {scene::numbered("fogVolume", i), fmt::format("{} {} {}", visibility, edges[2 * i], edges[2 * i + 1])});
    }
    return edits;
}

}  // namespace

TEST_CASE("A flag is seen exactly when it is drawn, under random skies with edges near it") {
    constexpr glm::ivec2 size{48, 48};
    const render::OffscreenContext context(size);
    const test::TempFolder folder;
    // The sky is green and has no bans, and the fog is magenta. So a flag that is drawn at all shows.
    const std::string text = R"(datablock ItemData(Flag) { shapeFile = "fd_flag.dts"; };
        new Sky() { useSkyTextures = 0; noRenderBans = 1; SkySolidColor = "0 1 0 1"; fogColor = "1 0 1 1"; renderBottomTexture = 1; };
        new Item() { dataBlock = "Flag"; static = 1; position = "0 0 100"; };)";
    const test::OpenWorkbench opened(folder.write("a.mis", text).string());
    app::MissionSession& session = opened.session();
    const analysis::Target flag = app::mappedTargets(session).at(0);
    session.view.fov = 3;
    const auto pictureTowards = [&](glm::vec3 eye, glm::vec3 way) {
        session.camera.jumpTo(scene::Pose::looking(eye, way));
        session.draw(size, size, context.target());
        return test::readPixels(size);
    };

    test::Seeded random(1);
    std::map<Verdict, int> counts;
    int droppedThoughThin = 0;
    for (int i = 0; i < 600; ++i) {
        session.preview = randomSkyRound(100, random);
        const glm::vec3 eye(0, -random.between(40, 260),
                            100 + (random.below(2) == 0 ? random.between(-2, 3) : random.between(-35, 35)));
        const analysis::Sighting sighting =
            analysis::judgeSight(session.rays(), app::shownSightRule(session), eye, flag);
        const formats::Image picture = pictureTowards(eye, flag.aim() - eye);
        const bool isDrawn = std::ranges::any_of(picture.pixels, [](formats::Pixel pixel) { return pixel.g < 200; });
        CAPTURE(i, analysis::describe(session.preview), eye.y, eye.z, sighting.amount);
        CHECK(isDrawn == (sighting.verdict == Verdict::Seen));
        ++counts[sighting.verdict];
        droppedThoughThin += sighting.verdict == Verdict::Fogged && sighting.amount <= 0.99f ? 1 : 0;
    }
    CHECK(std::min(counts[Verdict::Seen], counts[Verdict::Fogged]) > 100);
    CHECK(droppedThoughThin > 0);
}

TEST_CASE("The sight map follows a change of fog at once, and a longer view or flight after tracing again") {
    const render::OffscreenContext context({160, 90});
    const test::OpenWorkbench opened("BeggarsRun");
    app::MissionSession& session = opened.session();
    app::ViewshedMaps& maps = settledMaps(session);
    REQUIRE(maps.viewsheds().size() == 2);
    CHECK_FALSE(maps.update(app::mapRequest(session), "a.mis"));
    session.document.set("fogVolume1", "100 0 300");
    CHECK((maps.update(app::mapRequest(session), "a.mis") && !maps.isBusy()));
    CHECK_THAT(maps.coverages()[0].onFoot.reach, Near(98, 1));
    CHECK_THAT(maps.coveragesOnLowestQuality()[0].onFoot.reach, Near(49, 1));

    session.preview = {{"visibleDistance", "120"}};
    CHECK((maps.update(app::mapRequest(session), "a.mis") && !maps.isBusy()));
    session.preview.clear();
    session.document.set("visibleDistance", "900");
    session.view.airHeight = 0;
    CHECK(settledMaps(session).viewsheds()[0].radius() >= 900);
    CHECK(std::ranges::count(maps.coverages()[0].cells, Verdict::SeenFromAir) == 0);
}

TEST_CASE("Going to a grid point's observer bears out its colour, on foot or in the air") {
    const render::OffscreenContext context({160, 90});
    const test::OpenWorkbench opened("BeggarsRun");
    app::MissionSession& session = opened.session();
    const app::ViewshedMaps& maps = settledMaps(session);
    const analysis::Coverage& coverage = maps.coverages()[0];
    const analysis::Viewshed& viewshed = maps.viewsheds()[0];
    const analysis::SightRule rule = app::shownSightRule(session);
    for (const Verdict colour : {Verdict::Seen, Verdict::SeenFromAir, Verdict::Fogged, Verdict::Blocked}) {
        const auto cell = static_cast<int>(std::ranges::find(coverage.cells, colour) - coverage.cells.begin());
        REQUIRE(cell < std::ssize(coverage.cells));
        const glm::vec2 place =
            coverage.centre +
            glm::vec2(glm::ivec2(cell % coverage.side, cell / coverage.side) - coverage.side / 2) * coverage.step;
        app::goToObserver(session, app::shownObserver(viewshed.observersAt(place + 3.0f, rule)), viewshed.target());
        const Verdict found =
            analysis::judgeSight(session.rays(), rule, session.camera.pose().position, viewshed.target()).verdict;
        CHECK(found == (colour == Verdict::SeenFromAir ? Verdict::Seen : colour));
        if (colour > Verdict::Fogged) CHECK(session.camera.walking == (colour == Verdict::Seen));
    }
}

TEST_CASE("The window's solution holds on its maps, and an edit outdates it") {
    const render::OffscreenContext context({160, 90});
    const test::OpenWorkbench opened("BeggarsRun");
    app::MissionSession& session = opened.session();
    session.sight.limitsReach = true;
    session.sight.reach = 150;
    const app::WishSolver::Answer* answer = nullptr;
    test::waitUntil([&] { return (answer = session.wishSolver().update(app::solveRequest(session))) != nullptr; });
    const app::Edits settings = answer->result.solutions.at(0).settings;

    session.preview = settings;
    CHECK(session.wishSolver().update(app::solveRequest(session)) == answer);
    CHECK_THAT(
        std::max(settledMaps(session).coverages()[0].inAir.reach, settledMaps(session).coverages()[1].inAir.reach),
        Near(148, 2));
    session.document.apply(settings);
    CHECK(session.wishSolver().update(app::solveRequest(session)) == nullptr);
}

TEST_CASE("Another game type brings its own targets, and goes into the copied command") {
    const render::OffscreenContext context({160, 90});
    const test::TempFolder folder;
    test::OpenWorkbench opened(folder
                                   .write("a.mis", R"(// MissionTypes = CTF Rabbit
        new Item() { dataBlock = "Flag"; team = 1; missionTypesList = "CTF"; };
        new Item() { dataBlock = "Flag"; missionTypesList = "Rabbit"; };)")
                                   .string());
    app::MissionSession& session = opened.session();
    session.sight.pinnedWishes = {{analysis::Wish::Kind::Hide, app::mappedTargets(session), {{0, 90, 0}}}};
    CHECK(app::solveRequest(session).wishes.at(0).targets.at(0).id == "team1/flag");
    session.gameType = "Rabbit";
    opened.workbench.perform(app::Action::Reload);
    opened.settle();
    CHECK(app::mappedTargets(session).at(0).id == "flag");
    CHECK(app::solveRequest(session).wishes.at(0).targets.empty());
    CHECK_THAT(opened.workbench.command(), Says("--game-type Rabbit"));
}
