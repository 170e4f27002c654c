:- encoding(utf8).
:- module(restructuring_skills, [skill/4]).
/** <module> Being good or bad at something
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').
:- use_module('../../meaning/senses').
:- use_module('../../english/morphology', [verb_form/3]).

% 수학을 못하다 is "not be good at math".
skill(_, _, Clause0, Clause) :-
    has(Clause0, word, 하), has(Clause0, operators, [can, not|Outer]), part(Clause0, object, Subject),
    class_of(Subject, discipline), take_parts(says_well, Clause0, _, Clause1),
    verb_sense(하, [be, good, slot(obj, [at], [])], labour, Sense),
    set(Clause1, [sense=Sense, operators=[not|Outer]], Clause).
% 노래를 잘하다 is "be good at singing".
skill(_, _, Clause0, Clause) :-
    has(Clause0, word, Word), memberchk(Word, [잘하, 못하]), parts(Clause0, Parts0),
    select(Noun0, Parts0, Noun, Parts), has(Noun0, slot, obj), has(Noun0, kind, common), \+ part(Noun0, _, _),
    \+ class_in(Noun0, [discipline, language, game]), \+ sense_has(Noun0, glossary),
    \+ sense_has(Noun0, mass), has(Noun0, word, Key), atom_concat(Key, 하, Stem),
    first_sense(Stem, [verb], sense(_, _, [Verb|Rest], _, _)), \+ ( member(Item, Rest), atom(Item) ), !,
    verb_form(Verb, ing, Gerund),
    set(Noun0, [sense=sense(Key, noun, [Gerund], activity, [mass, bare])], Noun),
    set(Clause0, [parts=Parts], Clause).

says_well(Part) :- has(Part, word, 잘).
