:- encoding(utf8).
:- module(restructuring_judgments, [trait/4, good_idea/4, the_only/4, all_it_takes/4, kind_in_proportion/4,
           in_a_state/4]).
/** <module> Sentences that say what is special, enough or advisable
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 이 차는 조용한 것이 장점이다: "the advantage of this car is that it is quiet".
trait(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), take_part(complement, Clause0, Trait0, Clause1), has(Trait0, word, Word),
    in_group(Word, trait_noun), take_part(subject, Clause1, Content0, Clause2), is_clause(Content0),
    (   take_part(theme, Clause2, Theme, Clause3)
    ->  set(Theme, [role=genitive, focus=[]], Owner), add_part(Owner, Trait0, Trait1),
        set(Content0, [understood=Theme], Content1)
    ;   Clause3 = Clause2, Trait1 = Trait0, Content1 = Content0
    ),
    set(Trait1, [role=subject, slot=subject, marker=none, article=the, singular=true], Trait),
    without_gap(Content1, Content2),
    ( class_of(Trait0, goal) -> Ending = nominal(present) ; Ending = nominal(fact) ),
    set(Content2, [role=complement, slot=가, marker=complement, focus=[], ending=Ending], Content),
    foldl(add_part, [Trait, Content], Clause3, Clause).

% 걷는 것도 좋은 방법이다: "it is also a good idea to walk".
good_idea(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), part(Clause0, subject, Deed), is_clause(Deed), \+ has(Deed, gap),
    take_part(complement, Clause0, Way0, Clause1), has(Way0, word, 방법), \+ sense_has(Way0, glossary),
    parts(Way0, [Good]), has(Good, word, 좋), \+ ( part(Good, Role, _), Role \== subject ),
    set(Way0, [sense=sense(방법, noun, [idea], thought, [])], Way), add_part(Way, Clause1, Clause).

% 섬에 있는 호텔은 이곳이 유일하다: "this is the only hotel on the island".
the_only(_, _, Clause0, Clause) :-
    has(Clause0, word, 유일하), part(Clause0, subject, _), take_part(theme, Clause0, Kind0, Clause1),
    has(Kind0, type, thing), set(Clause0, [role=adnominal, parts=[], operators=[]], Only),
    set(Kind0, [role=complement, slot=가, marker=complement, focus=[]], Kind1), add_part(Only, Kind1, Kind),
    set(Clause1, [sense=sense(이, verb, [be, slot(가, [], [])], relate, [copula])], Clause2),
    add_part(Kind, Clause2, Clause).

% 운전할 줄 아는 사람은 톰뿐이다: "Tom is the only person who can drive".
the_only(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), take_part(complement, Clause0, Who0, Clause1), holds(Who0, focus, only),
    has(Who0, type, thing), \+ has(Who0, kind, quantity), take_part(subject, Clause1, Kind0, Clause2),
    has(Kind0, kind, common), part(Kind0, adnominal, _), first_sense(유일하, [adj], Sense),
    set(Clause0, [word=유일하, sense=Sense, role=adnominal, parts=[], operators=[]], Only),
    add_part(Only, Kind0, Kind1),
    set(Kind1, [role=complement, slot=가, marker=complement, focus=[]], Kind),
    set(Who0, [role=subject, slot=subject, marker=none, focus=[]], Who),
    foldl(add_part, [Who, Kind], Clause2, Clause).

% 여권만 있으면 된다: "you only need a passport".
all_it_takes(_, _, Clause0, Clause) :-
    class_in(Clause0, [exist, have]), has(Clause0, word, 있), has(Clause0, operators, [just_need|Outer]),
    parts(Clause0, Parts0), select(Thing0, Parts0, Thing, Parts), holds(Thing0, focus, only),
    has(Thing0, slot), !, set(Thing0, [role=object, slot=obj, focus=[], introduced=true], Thing),
    verb_sense(있, [need, slot(obj, [], [])], need, Sense),
    set(Clause0, [sense=Sense, parts=Parts, operators=[only|Outer], default_subject=you], Clause).

% 어린 아이일수록 is 아이가 어릴수록: "the younger the child is".
kind_in_proportion(_, _, Clause0, Clause) :-
    take_part(link, Clause0, Linked0, Clause1), has(Linked0, ending, link(proportion)),
    sense_has(Linked0, copula), parts(Linked0, [Noun0]), take_part(adnominal, Noun0, Quality0, Noun1),
    is_adjective(Quality0), take_part(subject, Quality0, Gap, Quality1), has(Gap, type, gap),
    set(Noun1, [role=subject, slot=subject, marker=none, singular=true], Noun),
    add_part(Noun, Quality1, Quality2), unset(Quality2, gap, Quality3),
    carry([role, ending, comma], Linked0, Quality3, Linked), add_part(Linked, Clause1, Clause2),
    ( part(Clause0, subject, _) -> Clause = Clause2 ; set(Clause2, [understood=Noun], Clause) ).
% 운동하는 사람일수록 is only 운동하는 사람이 더.
kind_in_proportion(_, _, Clause0, Clause) :-
    take_part(link, Clause0, Linked, Clause1), has(Linked, ending, link(proportion)),
    sense_has(Linked, copula),
    parts(Linked, [Noun0]), unset(Noun0, slot, Noun1),
    set(Noun1, [role=theme, marker=none, generic=true], Noun), add_part(Noun, Clause1, Clause2),
    has(Clause0, operators, Own), ( selectchk(likely, Own, likelier, Operators) -> true ; Operators = Own ),
    set(Clause2, [operators=Operators, compared=true], Clause).

% 두 명은 위독한 상태다: "two are in critical condition".
in_a_state(_, _, Clause0, Clause) :-
    sense_has(Clause0, copula), part(Clause0, complement, State),
    class_in(State, [status, situation, health]),
    has(State, word, Word), sub_atom(Word, _, _, 0, 상태), \+ has(State, relation),
    part(Clause0, subject, Subject), \+ class_of(Subject, abstract), \+ is_clause(Subject),
    \+ ( has(Subject, kind, pronoun), \+ class_of(Subject, human) ),
    set(Clause0, [sense=sense(이, verb, [be, slot(가, [in], [])], relate, [])], Clause).
