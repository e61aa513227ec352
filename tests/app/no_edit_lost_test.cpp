// A property test: whatever a user does, in whatever order, no edit is lost unless the user discards it.
//
// Each edit has a value that no other has. The test keeps its own account of those that fogdemo owes the user, and
// after each step finds every one of them: on the screen, in the mission's file, or offered again after a crash.
#include <fmt/format.h>

#include <random>

#include "app/open_workbench.h"
#include "base/system/paths.h"
#include "vfs/zip_file.h"

using app::Action;
using app::Answer;

namespace {

using Values = std::map<std::string, std::string>;

constexpr std::array fieldsInPlay{"visibleDistance", "fogDistance", "fogStart", "cloudSpeed1"};

struct MissionInPlay {
    std::string file;
    std::string entry{};            ///< Empty for a loose mission.
    std::vector<Values> rescued{};  ///< What each crash has left of it, the newest last.
};

class RandomUser {
public:
    explicit RandomUser(unsigned seed) : dice_(seed) {
        folder_.write("one/a.mis", textOf({{"fogDistance", "1"}}));
        folder_.write("two/a.mis", textOf({{"fogDistance", "2"}}));
        folder_.write("pack.vl2", test::zipFile({{"missions/b.mis", textOf({})}, {"missions/c.mis", textOf({})}}));
        start();
    }

    /// Returns the name of what was done.
    std::string step() {
        const std::string name = workbench().question() != nullptr && roll(5) > 0 ? answer() : act();
        if (workbench().hasQuit()) {
            leaveMission();
            start();
        }
        forgetSavedEdits();
        for (const auto& [field, value] : owed_) REQUIRE(opened_->field(field) == value);
        return name;
    }

private:
    size_t roll(size_t sides) { return dice_() % sides; }
    app::Workbench& workbench() { return opened_->workbench; }
    std::string newValue() { return std::to_string(++lastValue_); }

    static std::string textOf(const Values& fields, const std::string& rest = "") {
        std::string text = "new Sky() {\n";
        for (const auto& [field, value] : fields) text += fmt::format("  {} = \"{}\";\n", field, value);
        return text + "};\n" + rest;
    }
    [[nodiscard]] std::string nameOf(const MissionInPlay& mission) const {
        return base::labelOf(base::fullPath(folder_.path() / mission.file)) +
               (mission.entry.empty() ? "" : '!' + mission.entry);
    }
    static Values valuesOf(const formats::Object& sky) {
        Values values;
        for (const char* field : fieldsInPlay) {
            if (sky.find(field) != nullptr) values[field] = sky.text(field);
        }
        return values;
    }
    [[nodiscard]] Values onDisk() const {
        return valuesOf(scene::skyObject(formats::readMission(vfs::fileNamed(nameOf(*open_)).read(), "")));
    }
    Values onScreen() { return valuesOf(opened_->session().document.sky()); }

    void forgetSavedEdits() {
        Values stored = onDisk();
        std::erase_if(owed_, [&](const auto& edit) { return stored[edit.first] == edit.second; });
    }

    void leaveMission() {
        forgetSavedEdits();
        for (const auto& [field, value] : owed_) REQUIRE(givenUp_[field] == value);
        owed_.clear();
    }

    /// Notes which mission has been opened, and requires the offer of whatever a crash has left of it.
    void arrive() {
        const std::string name = opened_->session().document.text()->source.fullName();
        open_ = &*std::ranges::find_if(missions_, [&](const MissionInPlay& each) { return nameOf(each) == name; });
        givenUp_.clear();
        requireOffer();
    }

    void requireOffer() {
        if (open_->rescued.empty()) return;
        for (const auto& [field, value] : open_->rescued.back())
            REQUIRE_THAT(opened_->questionText(), Says(fmt::format("{}: {} ", field, value)));
    }

    void start() {
        opened_.reset();
        opened_ = std::make_unique<test::OpenWorkbench>(nameOf(missions_[roll(missions_.size())]), user_.path());
        arrive();
    }

    void wait() {
        const app::MissionSession* before = workbench().session();
        opened_->session().document.endStep();
        test::waitUntil([&] {
            workbench().update(1);
            return workbench().progress() == nullptr || workbench().question() != nullptr ||
                   workbench().session() != before;
        });
        if (workbench().session() == before) return;
        leaveMission();
        arrive();
    }

    void crash() {
        // The edits have been on the screen for a second, and no load ends in that time.
        workbench().isUserInDialog = true;
        for (const float seconds : {0.0f, 1.0f}) workbench().update(seconds);
        // An undo that takes a field away is an unsaved edit too, though nothing is owed for it.
        if (opened_->session().document.hasUnsavedEdits()) open_->rescued.push_back(owed_);
        owed_.clear();
        start();
    }

    void changeFileOutside() {
        Values fields = onDisk();
        fields[fieldsInPlay[roll(fieldsInPlay.size())]] = newValue();
        const std::string text = textOf(fields, roll(2) == 0 ? "new Sun();" : "");
        std::vector<test::ZipEntry> entries;
        for (const vfs::File& file :
             open_->entry.empty() ? std::vector<vfs::File>() : vfs::listArchive(folder_.path() / open_->file))
            entries.push_back({file.name, file.name == open_->entry ? text : file.read()});
        folder_.write(open_->file, entries.empty() ? text : test::zipFile(entries));
    }

    void undoOrRedo(Action action, Action reverse) {
        const app::Document& document = opened_->session().document;
        if (!(action == Action::Undo ? document.canUndo() : document.canRedo())) return;
        const Values before = onScreen();
        workbench().perform(action);
        workbench().perform(reverse);
        REQUIRE(onScreen() == before);
        workbench().perform(action);
        // The user now means what is on the screen.
        Values stored = valuesOf(scene::skyObject(document.text()->mission));
        owed_ = onScreen();
        std::erase_if(owed_, [&](const auto& edit) { return stored[edit.first] == edit.second; });
    }

    std::string answer() {
        const std::vector<app::Question::Choice> choices = workbench().question()->choices;
        const bool isOffer = choices.front().answer == Answer::Restore;
        const app::Question::Choice& choice = choices[roll(choices.size())];
        workbench().answer(choice.answer);
        if (!isOffer && choice.answer == Answer::Discard) givenUp_ = owed_;
        if (isOffer && choice.answer != Answer::Cancel) {
            REQUIRE_FALSE(open_->rescued.empty());
            if (choice.answer == Answer::Restore) owed_ = open_->rescued.back();
            open_->rescued.pop_back();
            if (choice.answer == Answer::Discard) requireOffer();
        }
        return (isOffer ? "rescue: " : "answer: ") + choice.label;
    }

    std::string act() {
        const std::vector<std::pair<std::string, std::function<void()>>> anyTime{
            {"open", [&] { app::openPaths(workbench(), {nameOf(missions_[roll(missions_.size())])}); }},
            {"wait", [&] { wait(); }},
            {"outside change", [&] { changeFileOutside(); }},
            {"crash", [&] { crash(); }},
            {"quit", [&] { workbench().quit(); }},
            {"wait", [&] { wait(); }},
            {"open", [&] { app::openPaths(workbench(), {nameOf(missions_[roll(missions_.size())])}); }}};
        const std::vector<std::pair<std::string, std::function<void()>>> withoutQuestion{
            {"undo", [&] { undoOrRedo(Action::Undo, Action::Redo); }},
            {"redo", [&] { undoOrRedo(Action::Redo, Action::Undo); }},
            {"save", [&] { workbench().perform(Action::Save); }},
            {"reload", [&] { workbench().perform(Action::Reload); }}};
        const size_t kind = workbench().question() != nullptr ? 0 : roll(3);
        if (kind == 2) {
            const char* field = fieldsInPlay[roll(fieldsInPlay.size())];
            opened_->session().document.set(field, owed_[field] = newValue());
            if (roll(3) > 0) opened_->session().document.endStep();
            return workbench().progress() != nullptr ? "edit during a load" : "edit";
        }
        const auto& choices = kind == 0 ? anyTime : withoutQuestion;
        const auto& [name, action] = choices[roll(choices.size())];
        action();
        return name;
    }

    std::mt19937 dice_;
    test::TempFolder folder_;
    test::TempFolder user_;
    std::array<MissionInPlay, 4> missions_{
        {{"one/a.mis"}, {"two/a.mis"}, {"pack.vl2", "missions/b.mis"}, {"pack.vl2", "missions/c.mis"}}};
    std::unique_ptr<test::OpenWorkbench> opened_;
    MissionInPlay* open_ = nullptr;
    Values owed_;     ///< The unsaved edits of the open mission.
    Values givenUp_;  ///< Those that the user has agreed to lose on leaving it.
    int lastValue_ = 1000;
};

}  // namespace

TEST_CASE("No sequence of edits, undos, opens, reloads, saves, outside changes and crashes loses an edit") {
    const render::OffscreenContext context({160, 90});
    std::map<std::string, int> counts;
    for (unsigned seed = 1; seed <= 12; ++seed) {
        RandomUser user(seed);
        std::string history;
        for (int step = 0; step < 150; ++step) {
            CAPTURE(seed, history);
            const std::string name = user.step();
            history += name + ", ";
            ++counts[name];
        }
    }
    for (const char* name :
         {"edit during a load", "rescue: Restore", "rescue: Discard", "answer: Save", "answer: Discard"}) {
        CAPTURE(name);
        CHECK(counts[name] >= 10);
    }
}
