:- encoding(utf8).
:- module(grmt_homographs, [wrong_senses/4]).
/** <module> A Thai word that translates the English one, but in another of its senses

เหมือน is "like" as in "like a duck", and not as in "likes Joan". Both lead back to the same English
spelling, so only the class of the sense tells them apart.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module('../thai/lexicon').
:- use_module(conditions).

%!  wrong_senses(+Selected, +Candidate, +Analysis, -Differences) is det.
%   Selected is the source's frame with its senses chosen. Differences are those of evaluation.pl. Our own
%   candidate was made from those senses, and has none.
wrong_senses(_, Candidate, _, []) :- has(Candidate, frame), !.
wrong_senses(Selected, Candidate, Analysis, Differences) :-
    has(Candidate, text, Text),
    findall(difference{kind:word, cost:20, nodes:[Id], english:English, thai:Thai, places:[From-To]},
            (   subframe(Selected, Node), \+ has(Node, type, gap), has(Node, id, Id),
                has(Node, form, English),
                \+ ( expresses(Node, Own), sub_string(Text, _, _, _, Own) ),
                once(( holds(Analysis, terminals, Word), has(Word, form, Thai), other_sense(Node, Thai),
                       \+ ( subframe(Selected, Other), expresses(Other, Thai) ) )),
                has(Word, from, From), has(Word, to, To)
            ),
            Differences).

expresses(Node, Thai) :- sense(Node, Sense), sense_template(Sense, Thais), member(Thai, Thais).

% Of another class, or passed over for what the word goes with: a head is covered by คลุม, ears by ปิด.
other_sense(Node, Thai) :-
    has(Node, word, Lemma), sense(Node, Sense), sense_class(Sense, Class), has(Node, why, Why),
    english_senses(Lemma, Senses), member(sense(_, _, Thais, Other, _), Senses), memberchk(Thai, Thais),
    ( Other \== Class ; Why = obj(_) ; Why = subj(_) ).
