:- encoding(utf8).
:- module(restructuring_adverbs, [so_very/4, once_more/4, does_better/4, so_that/4, how_late/4]).
/** <module> Adverbs whose English depends on what they stand before
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').

% 그렇게 빨리 is "so fast", and 너무 기쁘다 is "so glad" and not "too glad".
so_very(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), append(Before, [Adverb0|After], Parts0), has(Adverb0, role, adverb),
    has(Adverb0, word, Word), \+ sense_has(Adverb0, glossary),
    (   memberchk(Word, [그렇게, 이렇게, 저렇게]) -> true
    ;   Word == 너무, After == [], class_in(Clause0, [emotional, good, beauty]), \+ part(Clause0, link, _),
        \+ negated(Clause0), \+ has(Adverb0, resulting)
    ),
    set(Adverb0, [sense=sense(Word, adv, [so], intensity, [])], Adverb),
    (   After = [Manner0|Later], gradable(Manner0)
    ->  add_part(Adverb, Manner0, Manner), append(Before, [Manner|Later], Parts)
    ;   is_adjective(Clause0), forall(member(Idiom, After), has(Idiom, role, idiom)),
        append(Before, [Adverb|After], Parts)
    ),
    !,
    set(Clause0, [parts=Parts], Clause).

gradable(Part) :- has(Part, ending, link(manner)), is_adjective(Part), !.
gradable(Part) :- has(Part, word, Word), memberchk(Word, [빨리, 많이, 일찍, 늦게, 자주, 열심히, 잘, 멀리, 쉽게, 천천히]).

% 또 after the subject is "again".
once_more(_, _, Clause0, Clause) :-
    class_of(Clause0, action), \+ part(Clause0, quotation, _), parts(Clause0, Parts0),
    select(Adverb0, Parts0, Adverb, Parts), has(Adverb0, word, 또), has(Adverb0, role, adverb),
    \+ has(Adverb0, comma), \+ has(Adverb0, id, 1), weight(Clause0, Weight), Weight < 7,
    \+ ( member(Other, Parts0), plays(Other, wh), has(Other, slot) ), !,
    set(Adverb0, [sense=sense(또, adv, [again], frequency, [])], Adverb), set(Clause0, [parts=Parts], Clause).

% 나보다 영어를 잘하다: the "well" of the template is what is compared.
does_better(_, _, Clause0, Clause) :-
    part(Clause0, standard, _), sense(Clause0, sense(Key, verb, Template0, Class, Features)),
    member(Plain, [well, good]), selectchk(Plain, Template0, better, Template), !,
    take_parts(says_more, Clause0, _, Clause1),
    set(Clause1, [sense=sense(Key, verb, Template, Class, Features), graded_object=true], Clause).

says_more(Part) :- has(Part, word, 더).

% 앞이 보이지 않을 정도로 어둡다: "so dark that".
so_that(_, _, Clause0, Clause) :-
    is_adjective(Clause0), \+ has(Clause0, gap), take_part(link, Clause0, Result0, Clause1),
    has(Result0, ending, link(extent)), ( negated(Result0) -> true ; part(Result0, subject, _) ),
    \+ part(Clause0, adverb, _), has(Result0, operators, Own),
    ( has(Clause0, tense, past), \+ memberchk(past, Own) -> append(Own, [past], Operators)
    ; Operators = Own ),
    set(Result0, [ending=link(outcome), operators=Operators, place=after], Result),
    carry([id, at, last], Result0,
          frame{type:modifier, category:adverb, role:adverb, word:정도로,
                sense:sense(정도로, adv, [so], intensity, [])},
          So),
    foldl(add_part, [Result, So], Clause1, Clause).

% 30분 늦게: "30 minutes late".
how_late(_, _, Clause0, Clause) :-
    parts(Clause0, Parts0), append(Before, [Length0, Late0|After], Parts0), has(Length0, role, duration),
    has(Length0, marker, none), has(Late0, word, Word), \+ part(Late0, _, _),
    memberchk(Word-English, [늦게-late, 늦-late, 일찍-early, 빨리-early, 먼저-earlier]), !,
    set(Length0, [role=measure], Length),
    set(Late0, [type=modifier, category=adverb, role=adverb, sense=sense(Word, adv, [English], manner, [])],
        Late),
    append(Before, [Length, Late|After], Parts), set(Clause0, [parts=Parts], Clause).
