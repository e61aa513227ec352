// What the window makes of the answers of the system's own file dialog.
#include "app/window/dialogs/file_dialog.h"

#include "support/catch.h"
#include "support/files.h"

namespace {

struct ScriptedSaveDialog {
    test::TempFolder folder;
    std::vector<base::system::FileChoice> shown;

    /// The user types those names in turn, and then cancels. Returns the name that is saved, or "".
    std::string save(const std::vector<std::string>& typed) {
        app::FileDialog dialog([&](const base::system::FileChoice& choice) {
            shown.push_back(choice);
            return base::system::FileDialogResult{
                true, shown.size() <= typed.size() ? folder.path() / typed[shown.size() - 1] : ""};
        });
        std::string saved;
        dialog.open({{.mode = app::FileDialog::Mode::NewFile, .extensions = {".mis"}},
                     [&](const std::filesystem::path& path) { saved = path.filename().string(); }});
        CHECK_FALSE(dialog.isOpen());
        return saved;
    }
};

}  // namespace

TEST_CASE_METHOD(ScriptedSaveDialog, "A name from the system's dialog is completed, and one of another kind refused") {
    CHECK(save({"b.vl2", "Gorgon 1.2"}) == "Gorgon 1.2.mis");
    CHECK_THAT(shown.at(1).title, Says("cannot be saved as a .vl2"));
}

TEST_CASE_METHOD(ScriptedSaveDialog, "A completed name replaces no file that the system has not asked about") {
    folder.write("Gorgon 1.2.mis", "");
    CHECK(save({"Gorgon 1.2"}).empty());
    CHECK(shown.at(1).name == "Gorgon 1.2.mis");
}

TEST_CASE("Where the system has no dialog, ours opens") {
    app::FileDialog dialog([](const base::system::FileChoice&) { return base::system::FileDialogResult(); });
    dialog.open({{.folder = test::sourceFolder()}});
    CHECK(dialog.isOpen());
}
