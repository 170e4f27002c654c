:- encoding(utf8).
:- module(transfer_regrouping, [regrouped/2]).
/** <module> Noun phrases that English groups otherwise

A part gets another role, moves to the noun that it is true of, or says nothing in English and goes.
*/
:- use_module('../lexicon', [in_group/2]).
:- use_module('../meaning/features').
:- use_module('../meaning/frames').
:- use_module('../meaning/senses').
:- use_module(apposition, [glossed/2]).
:- use_module(quantities, [age_limit/2]).

%!  regrouped(+Frame0, -Frame) is nondet.
%   One step. The caller takes the first, and asks again.
regrouped(Frame0, Frame) :- has(Frame0, gloss), glossed(Frame0, Frame).
regrouped(Frame0, Frame) :-
    has(Frame0, parts, Parts0), append(Front, [Noun0|Back], Parts0), has(Noun0, gloss),
    has(Noun0, role, compound),
    set(Noun0, [parts=Front], Noun1), glossed(Noun1, Noun2), !,
    parts(Noun2, Kept), set(Noun2, [parts=[]], Noun), append(Kept, [Noun|Back], Parts),
    set(Frame0, [parts=Parts], Frame).
% 645마일 지점 and 20년 기간 say no more than their measures.
regrouped(Frame0, Frame) :-
    has(Frame0, word, Word), memberchk(Word, [지점, 기간]), parts(Frame0, [Measure]),
    has(Measure, kind, quantity), has(Measure, role, compound), class_in(Measure, [measure, time_unit]), !,
    carry([role, marker, focus, slot], Frame0, Measure, Frame).
regrouped(Frame0, Frame) :-
    has(Frame0, parts, [_|_]), parts(Frame0, Parts0), select(Part0, Parts0, Part, Parts),
    has(Part0, role, Role), part_in_english(Role, Part0, Frame0, Part), !, set(Frame0, [parts=Parts], Frame).
% In 직원 500명 감원 and 두 나라 정상 it is the first noun that is counted.
regrouped(Frame0, Frame) :-
    take_part(count, Frame0, Count, Rest), parts(Rest, Parts0), append(Front, [Noun0|Back], Parts0),
    has(Noun0, role, compound), !, has(Noun0, kind, common), counted_compound(Count, Noun0, Frame0, Role),
    add_part(Count, Noun0, Noun1), set(Noun1, [role=Role], Noun), append(Front, [Noun|Back], Parts),
    set(Frame0, [parts=Parts], Frame).

counted_compound(Count, Noun, _, population) :- has(Noun, word, 인구), precedes(Noun, Count), !.
counted_compound(Count, Noun, Head, genitive) :-
    (   precedes(Noun, Count)
    ->  class_of(Count, human), class_of(Noun, human), \+ class_of(Head, agent), precedes(Count, Head)
    ;   has(Count, spelled), has(Count, bare_number), has(Count, marker, none),
        class_in(Noun, [country, company, party, team]), class_in(Head, [ruler, official, relation])
    ).

% 작은 크기의 칩 is "a small chip".
part_in_english(genitive, Size, _, Adjective) :-
    has(Size, word, Word), in_group(Word, implied_by_adjective), parts(Size, [Adjective]),
    is_clause(Adjective), is_adjective(Adjective), class_of(Adjective, physical).
% 각국 정상: "the leaders of each country".
part_in_english(compound, Countries, Frame, Owner) :-
    has(Countries, word, Word), memberchk(Word, [각국, 양국, 양측]), parts(Frame, [Countries|_]),
    has(Frame, kind, common), set(Countries, [role=genitive], Owner).
% 한 사람의 역사 counts people, and not histories.
part_in_english(count, People, Frame, Owner) :-
    class_of(People, human), has(Frame, kind, common), precedes(People, Frame),
    class_in(Frame, [place, thing, body, information, idea, system, attribute, feeling, event]),
    ( has(People, word, 사람) ; class_in(Frame, [territory, building, meeting]) ),
    set(People, [role=genitive], Owner).
% 12세 미만 어린이, 32개국 선수 and 오늘날 선진국 are no compounds in English.
part_in_english(compound, Age, _, Limit) :- age_limit(Age, _), set(Age, [role=genitive], Limit).
part_in_english(compound, Countries, Frame, Origin) :-
    has(Countries, word, 개국), class_of(Frame, agent),
    set(Countries, [role=modifier, marker=modifier(from)], Origin).
part_in_english(compound, Time, Frame, Owner) :-
    has(Time, word, Word), memberchk(Word, [오늘날, 오늘, 어제, 내일, 올해, 작년, 지난해, 내년]),
    has(Frame, kind, common), \+ class_of(Frame, time), \+ part(Frame, genitive, _),
    \+ has(Frame, slot, subject),
    set(Time, [role=genitive], Owner).
% 세계 최대 규모의 공장 is "the world's largest factory".
part_in_english(genitive, Scale, _, Rank) :-
    has(Scale, word, Word), memberchk(Word, [규모, 수준]), parts(Scale, [Most]), has(Most, role, compound),
    class_of(Most, rank), sense_has(Most, the), sense(Most, sense(_, _, [_, _|_], _, _)),
    set(Most, [role=genitive], Rank).
% 온갖 already says "all kinds of".
part_in_english(genitive, Kinds, _, Every) :-
    has(Kinds, word, 종류), parts(Kinds, [Every]), has(Every, word, Word), memberchk(Word, [온갖, 각종]).
part_in_english(compound, World, Frame, Whole) :-
    has(World, word, 세계), part(Frame, determiner, Many), precedes(World, Many),
    set(World, [role=genitive], Whole).
