// A question that the user must answer before the window goes on. It is plain data; dialogs/question_dialog.h shows it.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace app {

enum class Answer { Save, Discard, Restore, SaveAsNewMission, Continue, Cancel };

struct Question {
    struct Choice {
        Answer answer;
        std::string label;
    };

    std::string title;
    std::vector<std::string> paragraphs{};
    std::vector<Choice> choices{};  ///< Enter takes the first. Esc always gives Answer::Cancel.
    /// D flies the camera too, so it discards only where the user has just done something to raise the question.
    bool discardsByKey = false;
    std::optional<std::string> missionName{};  ///< If this is set, the user can type another.
    std::string problem{};                     ///< What was wrong with the last answer.
    /// Gets the answer, and the question as the user has left it. It may throw base::InputError, or ask another.
    std::function<void(Answer, const Question&)> onAnswer{};
};

}  // namespace app
