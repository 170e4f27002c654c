:- encoding(utf8).
:- module(restructuring_negation, [negative_verb/4, negative_adverb/4, nothing_but/4, those_who_do_not/4,
           nothing_done/4]).
/** <module> Negation that English puts in another word
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 모르다 is "not know".
negative_verb(_, _, Clause0, Clause) :-
    sense(Clause0, sense(Key, Part, Template0, Class, Features)),
    (   Template0 = [to, not|Rest] -> Template = [to|Rest] ; Part == verb, Template0 = [not|Template] ),
    has(Clause0, operators, Operators),
    set(Clause0, [sense=sense(Key, Part, Template, Class, Features), operators=[not|Operators]], Clause).

% 절대 … 않다 is "never", and 거의 … 않다 is "hardly": the adverb carries the negation.
negative_adverb(_, _, Clause0, Clause) :-
    has(Clause0, operators, Operators0),
    ( selectchk(not, Operators0, Operators) -> true ; selectchk(prohibited, Operators0, should, Operators) ),
    parts(Clause0, Parts0), select(Adverb0, Parts0, Adverb, Parts), has(Adverb0, role, adverb),
    sense(Adverb0, Sense), ( sense_feature(Sense, neg(Word)) -> true ; sense_template(Sense, [Word]) ),
    memberchk(Word-Negative,
              [ever-never, never-never, hardly-hardly, rarely-rarely, seldom-seldom, scarcely-scarcely]),
    !,
    sense_key(Sense, Key), set(Adverb0, [sense=sense(Key, adv, [Negative], frequency, [])], Adverb),
    set(Clause0, [operators=Operators, parts=Parts, implicitly_negative=true], Clause).

% 천 원밖에 없다: the negation belongs to 밖에, which is "only".
nothing_but(_, _, Clause0, Clause) :-
    part(Clause0, _, Part), holds(Part, focus, nothing_but),
    has(Clause0, operators, Operators0), selectchk(not, Operators0, Operators),
    set(Clause0, [operators=Operators], Clause).

% 그렇지 않은 사람: "people who do not".
those_who_do_not(_, _, Clause0, Clause) :-
    has(Clause0, word, 그렇), has(Clause0, operators, Own), memberchk(Own, [[not], [can, not]]),
    has(Clause0, gap, subject),
    verb_sense(그렇, [do, not], action, Sense), set(Clause0, [sense=Sense, operators=[]], Clause).

% 아무것도 결정된 것이 없다: "nothing has been decided".
nothing_done(_, _, Clause0, Clause) :-
    has(Clause0, word, 없), parts(Clause0, Parts0), select(Deed0, Parts0, Parts1),
    has(Deed0, ending, nominal(anterior)), passive(Deed0), select(Nothing0, Parts1, Others),
    plays(Nothing0, negative), !, without_gap(Deed0, Deed1),
    set(Nothing0, [role=subject, slot=subject], Nothing), foldl(add_part, [Nothing|Others], Deed1, Deed2),
    has(Deed0, operators, Own), subtract(Own, [past], Inner), append(Inner, [perfect, not], Operators),
    set(Deed2, [operators=Operators], Deed), carry([ending, mood, role], Clause0, Deed, Clause).
