:- encoding(utf8).
:- module(verify_repair, [repair/4]).
/** <module> What to try for each difference between an English candidate and its source

Only what differs is chosen again, and then the sentence is transferred and generated afresh. The loop reads
each new candidate back, and keeps it only if it is better.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module(candidate).
:- use_module(fluency).
:- use_module(reading).
:- use_module(rewording).

%!  repair(+Candidate, +Evaluation, -Change:string, -Repaired) is nondet.
%   The reading of the source comes first, then the differences, and then the words that are only unusual.
repair(Candidate, Evaluation, "another reading of the source", Repaired) :-
    _{repairs:[], reading:Reading} :< Candidate, surer_reading(Reading, Other),
    candidate(Other, [], Repaired), has(Repaired, text, Text), text_usage(Text, After),
    has(Evaluation, usage, Before), no_less_usual(After, Before).
repair(Candidate, Evaluation, Change, Repaired) :-
    _{reading:Reading, repairs:Done, frame:Frame} :< Candidate, has(Evaluation, usage, Before),
    fault(Evaluation, Kind, Word), has(Word, node, Id),
    once(( frame_node(Frame, Node), has(Node, id, Id) )),
    remedy(Kind, Node, Repair, Remedy), \+ memberchk(Repair, Done),
    append(Done, [Repair], Repairs), candidate(Reading, Repairs, Repaired),
    has(Repaired, text, Text), text_usage(Text, After), acceptable(Kind, Node, Remedy, After, Before),
    described(Remedy, What), has(Word, text, Korean), format(string(Change), "~w “~w”", [What, Korean]).

% A misplaced word may be mended at either end: by itself, or by its head.
fault(Evaluation, Kind, Word) :-
    holds(Evaluation, differences, Difference), has(Difference, kind, Kind), holds(Difference, source, Word).
fault(Evaluation, odd, Word) :- holds(Evaluation, odd, Word-_).

% Another sense changes the meaning, and generation has already weighed a noun's synonyms. Both need better
% evidence than the synonym of a verb or an adjective. The first order stands unless another is more usual.
acceptable(Kind, Node, Remedy, After, Before) :-
    (   Remedy == other_sense -> more_usual(After, Before, 150)
    ;   Kind == odd, has(Node, type, thing) -> more_usual(After, Before, 125)
    ;   Kind == odd -> more_usual(After, Before, 75)
    ;   Remedy == fronting -> more_usual(After, Before, 0)
    ;   memberchk(Kind, [attachment, part_of_speech]) -> no_less_usual(After, Before)
    ;   true
    ).

%!  remedy(+Kind, +Node, -Repair, -Remedy) is nondet.
remedy(Kind, Node, Id-[in_full=true], full_relative) :-
    has(Node, role, adnominal), has(Node, id, Id),
    (   memberchk(Kind, [modality, negation, omission]) -> true
    ;   memberchk(Kind, [attachment, participants, part_of_speech]),
        \+ has(Node, ending, adnominal(prospective))
    ).
remedy(attachment, Node, wording(complementiser(Id), 1), complementiser) :-
    has(Node, role, quotation), has(Node, id, Id).
remedy(attachment, Node, Id-[fronted_setting=true, comma=true], fronting) :-
    setting(Node), has(Node, id, Id).
remedy(Kind, Node, Id-[sense=Sense, reason=repair], Remedy) :-
    memberchk(Kind, [odd, part_of_speech, word, opposite]), \+ has(Node, reason, repair),
    has(Node, id, Id), reworded(Node, Sense, Remedy).

described(full_relative, "a full relative clause for").
described(complementiser, "“that” before the clause of").
described(fronting, "an earlier place for").
described(synonym, "a synonym for").
described(other_sense, "another sense of").

% Only a time, a place or an adverb opens a sentence naturally.
setting(Node) :-
    \+ has(Node, slot), has(Node, role, Role), memberchk(Role, [adverb, time, duration, during, location]).
