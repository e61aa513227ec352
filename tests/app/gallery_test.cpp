// Borrowing and pictures in a session, without a window.
#include "app/open_workbench.h"
#include "app/window/gallery/thumbnails.h"
#include "app/window/session/differences.h"
#include "app/window/session/fog_editing.h"
#include "app/window/workbench/game_folders.h"
#include "vfs/zip_file.h"

using analysis::Borrowed;

namespace {

/// A mission with a solid green sky is open. Beside it lie a loose mission, a pack with a blue sky, and a broken pack.
struct Neighbourhood {
    static std::string writeFiles(const test::TempFolder& folder) {
        folder.write("Red.mis", R"(new Sky() { fogColor = "1 0 0 1"; fogVolume1 = "5 -900 900"; };)");
        folder.write("broken.vl2", "no archive");
        folder.write(
            "pack.vl2",
            test::zipFile(
                {{"missions/Blue.mis", R"(new Sky() { visibleDistance = 5000; materialList = "blue.dml"; };)"},
                 {"textures/blue.dml", "blue\nblue\nblue\nblue\nblue\n"},
                 {"textures/blue.png", formats::encodePng({2, 2, {0, 0, 255, 255}}, formats::Channels::Rgb)}}));
        return folder
            .write("Own.mis", R"(new Sky() { visibleDistance = 4000; useSkyTextures = 0; };
            new Camera() { position = "0 0 10"; };)")
            .string();
    }

    Neighbourhood() { waitForList(); }

    void waitForList() {
        test::waitUntil([&] {
            gallery.update(opened.workbench);
            return !gallery.isListing();
        });
    }

    [[nodiscard]] app::Lender lender(const std::string& name) const {
        const auto found = std::ranges::find(gallery.lenders(), name, &app::Lender::name);
        REQUIRE(found != gallery.lenders().end());
        return *found;
    }

    app::Offer offerOf(const std::string& name, Borrowed part) {
        test::waitUntil([&] {
            gallery.update(opened.workbench);
            return gallery.offerOf(lender(name), {part}) != nullptr;
        });
        return *gallery.offerOf(lender(name), {part});
    }

    analysis::Loan loanOf(const std::string& name, Borrowed part) {
        return offerOf(name, part).loan.value_or(analysis::Loan());
    }

    [[nodiscard]] formats::Pixel skyPixel() const { return opened.picture().at(80, 0); }

    const render::OffscreenContext context{{160, 90}};
    const test::TempFolder folder;
    test::OpenWorkbench opened{writeFiles(folder)};
    app::Gallery gallery;
};

}  // namespace

TEST_CASE_METHOD(Neighbourhood, "The gallery lists the bundled missions and the neighbours, and says why one fails") {
    std::vector<std::string> names;
    for (const app::Lender& each : gallery.lenders()) names.push_back(each.name);
    CHECK(names == std::vector<std::string>{"BeggarsRun", "Blue", "broken.vl2", "FirstSnow", "FogCells", "NightLake",
                                            "Red", "ThreeMists"});
    CHECK_THAT(offerOf("broken.vl2", Borrowed::Fog).error, Says("broken.vl2"));

    const test::TempFolder elsewhere;
    opened.workbench.addedLenders = {elsewhere.write("Zebra.mis", "new Sky();").string()};
    waitForList();
    CHECK(gallery.lenders().front().name == "Zebra");
}

TEST_CASE_METHOD(Neighbourhood,
                 "A borrowed sky shows at once, is one step to undo, and its files are named on saving") {
    app::MissionSession& session = opened.session();
    app::takeLoan(session, loanOf("Blue", Borrowed::Sky), "Blue");
    CHECK(skyPixel().b > 250);
    CHECK(app::horizonColorOf(session) == glm::vec3(0, 0, 1));
    CHECK(app::differencesFromGame(session.look(), session.sky(), session.scene(), 0).size() == 1);
    CHECK_THAT(opened.workbench.command(), Says("--sky-from") && Says("Blue.mis"));
    session.document.undo();
    CHECK(skyPixel().g > 250);
    CHECK_FALSE(session.document.canUndo());

    session.document.redo();
    opened.workbench.perform(app::Action::Save);
    REQUIRE(session.saveNotes.size() == 1);
    CHECK_THAT(session.saveNotes[0].message, Says("textures/blue.png"));
    // Once the scene is loaded again, it shows what the game would find.
    opened.workbench.perform(app::Action::Reload);
    opened.settle();
    CHECK(session.scene().loadReport.files.size() == 1);
    CHECK(skyPixel().b < 200);
}

TEST_CASE_METHOD(Neighbourhood, "A borrowed sky that was not found shows once the game's folder is chosen") {
    opened.workbench.addedLenders = {
        folder.write("Retail.mis", R"(new Sky() { visibleDistance = 5000; materialList = "blue.dml"; };)").string()};
    waitForList();
    app::takeLoan(opened.session(), loanOf("Retail", Borrowed::Sky), "Retail");
    CHECK(skyPixel().b < 200);
    app::addGameFolder(opened.workbench, folder.path() / "pack.vl2");
    opened.settle();
    CHECK(skyPixel().b > 250);
    CHECK(opened.session().skyFileNotes.empty());
}

TEST_CASE_METHOD(Neighbourhood, "A mission's own sky has a colour at the horizon, unless its images are missing") {
    const test::OpenWorkbench blue((folder.path() / "pack.vl2").string());
    CHECK(app::horizonColorOf(blue.session()) == glm::vec3(0, 0, 1));
    const test::OpenWorkbench gone(folder.write("Gone.mis", R"(new Sky() { materialList = "gone.dml"; };)").string());
    CHECK_FALSE(app::horizonColorOf(gone.session()));
}

TEST_CASE_METHOD(Neighbourhood, "An edit that names another sky shows it without a reload") {
    opened.session().document.apply({{"materialList", "fogdemo/night.dml"}, {"useSkyTextures", "1"}});
    const formats::Image standIn = opened.picture();
    opened.settle();
    CHECK(opened.picture().at(80, 0).r + 30 < standIn.at(80, 0).r);
}

TEST_CASE_METHOD(Neighbourhood, "One thumbnail is drawn in a frame, and none while the camera moves") {
    app::MissionSession& session = opened.session();
    const analysis::Loan red = loanOf("Red", Borrowed::Fog);
    const analysis::Loan blue = loanOf("Blue", Borrowed::Sky);
    app::Thumbnails thumbnails;
    const auto showFrame = [&] {
        thumbnails.beginFrame(session, {32, 18});
        return std::array{thumbnails.textureOf(session, lender("Red"), &red),
                          thumbnails.textureOf(session, lender("Blue"), &blue)};
    };
    CHECK(showFrame()[0] == 0);
    session.camera.turn({1, 0});
    CHECK(showFrame()[0] == 0);
    CHECK(showFrame()[1] == 0);
    const std::array textures = showFrame();
    CHECK((showFrame() == textures && !thumbnails.isBusy()));

    for (const auto& [texture, channel] : {std::pair{textures[0], 0}, {textures[1], 2}}) {
        formats::Image image(32, 18);
        glBindTexture(GL_TEXTURE_2D, texture);
        glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
        CHECK(image.at(16, 17)[channel] > 250);
    }
    CHECK(session.document.edits().empty());
}

TEST_CASE_METHOD(Neighbourhood, "Before and after are whole pictures with titles, even once the change is saved") {
    app::MissionSession& session = opened.session();
    CHECK_FALSE(app::hasChangedSinceOpening(session));
    app::takeLoan(session, loanOf("Red", Borrowed::Fog), "Red");
    opened.workbench.perform(app::Action::Save);
    CHECK(app::hasChangedSinceOpening(session));

    const std::filesystem::path path = folder.path() / "both.png";
    app::savePictureOf(session, {app::PictureRequest::Kind::BeforeAndAfter, path}, {320, 180}, 1);
    const formats::Image both = formats::readImage(test::contentsOf(path), "both.png");
    REQUIRE((both.width == 640 && both.height == 180));
    CHECK((both.at(300, 2).g > 250 && both.at(620, 2).r > 250));
    CHECK((both.at(11, 11).g < 120 && both.at(331, 11).r < 120));
}
