// A question that the user must answer before the window goes on. It is plain data; dialogs/question_dialog.h shows it.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/text.h"

namespace app {

enum class Answer { Save, Discard, Restore, SaveAsNewMission, Continue, Cancel };

struct Question {
    struct Choice {
        Answer answer;
        std::string label;
    };

    /// A list from which the user picks one item.
    struct List {
        struct Item {
            std::string name;
            std::string aside;  ///< It tells items of one name apart.
        };

        std::vector<Item> items{};
        size_t chosen = 0;
        bool scrollsToChosen = false;
        std::string search{};  ///< Only items with this in their names are shown.

        [[nodiscard]] bool isShown(size_t index) const {
            return base::lowerCase(items[index].name).find(base::lowerCase(base::trimmed(search))) != std::string::npos;
        }
    };

    std::string title;
    std::vector<std::string> paragraphs{};
    std::vector<Choice> choices{};  ///< Enter takes the first. Esc always gives Answer::Cancel.
    /// D flies the camera too, so it discards only where the user has just done something to raise the question.
    bool discardsByKey = false;
    std::optional<std::string> missionName{};  ///< If this is set, the user can type another.
    std::optional<List> list{};
    std::string problem{};  ///< What was wrong with the last answer.
    /// Gets the answer, and the question as the user has left it. It may throw base::InputError, or ask another.
    std::function<void(Answer, const Question&)> onAnswer{};
};

}  // namespace app
