#include "app/mission/document.h"

#include "support/catch.h"
#include "support/files.h"

using Change = app::Document::Change;

namespace {

constexpr std::string_view original = "new Sky() {\n  fogDistance = \"100\";\n};\nnew Sun() { color = \"1 1 1\"; };\n";

struct Desk {
    test::TempFolder folder;
    std::filesystem::path path = folder.write("a.mis", original);
    app::Document document{scene::MissionText({.file = {"a.mis", path}})};

    void setDistance(const char* value) {
        document.set("fogDistance", value);
        document.endStep();
    }
    Change rewrite(std::string_view from, std::string_view to) {
        std::string text(original);
        folder.write("a.mis", text.replace(text.find(from), from.size(), to));
        return document.reload(document.text()->source);
    }
    [[nodiscard]] std::string_view distance() const { return document.sky().text("fogDistance"); }
};

}  // namespace

TEST_CASE_METHOD(Desk, "One drag is one step to undo, and a revert can be undone too") {
    document.set("fogDistance", "110");
    setDistance("120");
    setDistance("130");
    document.undo();
    CHECK(distance() == "120");
    document.undo();
    CHECK((distance() == "100" && !document.canUndo() && !document.hasUnsavedEdits()));
    document.redo();
    document.revert();
    CHECK(distance() == "100");
    document.undo();
    CHECK((distance() == "120" && document.hasUnsavedEdits()));
}

TEST_CASE_METHOD(Desk, "Undo reaches back past a save") {
    setDistance("120");
    document.save(path);
    CHECK_THAT(test::contentsOf(path), Says("\"120\""));
    CHECK_FALSE(document.hasUnsavedEdits());
    document.undo();
    document.save(path);
    CHECK(test::contentsOf(path) == original);
}

TEST_CASE_METHOD(Desk, "A file changed meanwhile is not saved over, and after a reload both changes are kept") {
    setDistance("120");
    folder.write("a.mis", std::string(original) + "// theirs\n");
    CHECK_THROWS_WITH(document.save(path), Says("a.mis") && Says("changed"));
    CHECK(document.hasUnsavedEdits());
    document.reload(document.text()->source);
    document.save(path);
    CHECK_THAT(test::contentsOf(path), Says("\"120\"") && Says("// theirs"));
}

TEST_CASE_METHOD(Desk, "A reload tells a change of Sky from one of the world, and refuses a half-written file") {
    CHECK(rewrite("100", "100") == Change::None);
    CHECK(rewrite("100", "55") == Change::Sky);
    CHECK_THROWS_WITH(rewrite(original.substr(30), ""), Says("a.mis"));
    CHECK_THROWS(rewrite(original, ""));
    CHECK(distance() == "55");
    CHECK(rewrite("1 1 1", "1 0 0") == Change::Scene);
}
