:- encoding(utf8).
:- module(sense_clues, [sentence_clues/2, support/5]).
/** <module> How far the other words of a sentence speak for a sense

A sense's near= feature lists words and classes. A word decides within nine words and a class within
two; farther off it takes two clues. The other half of a compound counts most, and for an affix nothing
else does. A sense also gains from words of its own subject (domains.tsv). The scale is
that of surroundings.pl, where a word's second sense starts 20 below its first.
*/
:- use_module('../../lexicon', [lineage/2]).
:- use_module('../../lexicon/memo').
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').

%!  sentence_clues(+Terminals, -Clues) is det.
%   Clues has clue(Id, Key, Words, Classes, Domain, Joins) for each terminal. Words are those that stand for
%   it in a near= list, and Joins is true if it may form a compound with the next.
sentence_clues([], []).
sentence_clues([Terminal|Terminals], Clues) :-
    (   has(Terminal, senses, [Sense|Others])
    ->  has(Terminal, id, Id), sense_key(Sense, Key), sense_class(Sense, Class), lineage(Class, Classes),
        clue_words(Sense, Key, Words), ( Others == [] -> domain(Class, Domain) ; Domain = none ),
        ( joins_next(Terminal, Terminals) -> Joins = true ; Joins = false ),
        Clues = [clue(Id, Key, Words, Classes, Domain, Joins)|More]
    ;   Clues = More
    ),
    sentence_clues(Terminals, More).

% 연구하다 and 연구원 both stand for 연구.
clue_words(Sense, Key, [Headword|Roots]) :-
    sense_headword(Sense, Headword),
    (   atom_length(Key, 3), sub_atom(Key, 2, 1, 0, Suffix),
        (   sense_part(Sense, noun) -> sub_atom(자가원장실적성학계부용력량률권품물비료단, _, _, _, Suffix)
        ;   memberchk(Suffix, [하, 되, 적])
        )
    ->  sub_atom(Key, 0, 2, _, Root), Roots = [Root]
    ;   Headword \== Key, ( atom_concat(Root, 하, Key) ; atom_concat(Root, 되, Key) ), Root \== ''
    ->  Roots = [Root]
    ;   Roots = []
    ).

joins_next(Terminal, [Next|_]) :-
    has(Terminal, category, noun), has(Terminal, marker, none), has(Terminal, focus, []),
    \+ has(Terminal, comma), has(Next, category, noun).

domain(Class, Domain) :-
    remembered(domain(Class), Known,
               (   table_row(domain(Known, Text)), atomic_list_concat(Classes, ' ', Text),
                   member(Listed, Classes), is_a(Class, Listed)
               ;   Known = none
               )),
    Domain = Known.

%!  support(+Sense, +Id, +Clues, -Bonus, -Word) is semidet.
%   The sense of terminal Id gains Bonus, chiefly from Word.
support(Sense, Id, Clues, Bonus, Word) :-
    ( sense_feature(Sense, near(Wanted)) -> true ; Wanted = [] ),
    sense_part(Sense, Part), sense_key(Sense, Key),
    ( Part == noun -> sense_class(Sense, Class), domain(Class, Domain) ; Domain = none ),
    \+ ( Wanted == [], Domain == none ),
    memberchk(clue(Id, _, _, _, _, Joins), Clues),
    weights(Clues, asker(Id, Key, Part, Joins, Wanted, Domain), Weights),
    sort(1, @>=, Weights, [Best-Word|Others]),
    further(Others, 2, More),
    Bonus is Best + More.

weights([], _, []).
weights([Clue|Clues], Asker, Weights) :-
    ( weight(Clue, Asker, Weight) -> Weights = [Weight|More] ; Weights = More ),
    weights(Clues, Asker, More).

weight(clue(There, Other, Words, Classes, Subject, Joined), asker(Here, Key, Part, Joins, Wanted, Domain),
       Weight-Word) :-
    Other \== Key, Words = [Word|_], Offset is There - Here, Distance is abs(Offset),
    ( Part == suffix -> Offset =:= -1 ; Part == det -> Offset =:= 1 ; true ),
    (   ( Offset =:= -1, Joined == true ; Offset =:= 1, Joins == true ) -> Compound = 1 ; Compound = 0 ),
    (   shared(Words, Wanted, _), ( Distance =< 8 ; Word == Other )         % a far verb is another clause's
    ->  Weight is max(12, min(46 - 2 * Distance, 50 - 3 * Distance)) + 16 * Compound
    ;   shared(Classes, Wanted, Class), ( Distance =< 2 ; \+ everywhere(Class) )
    ->  Weight is max(11, 38 - 7 * Distance) + 10 * Compound
    ;   Subject == Domain, Domain \== none, Weight = 11
    ).

shared([Item|Items], List, Both) :- ( memberchk(Item, List) -> Both = Item ; shared(Items, List, Both) ).

% Classes that most sentences have a word of.
everywhere(Class) :-
    memberchk(Class, [agent, human, person, personal_name, occupation, official, group, organisation, thing,
                      artefact, place, territory, country, city, region, time, period, quantity, number,
                      money, abstract, event, activity, position, direction]).

% Each of the next two clues adds a little.
further([Weight-_|Weights], Room, Sum) :-
    Room > 0, !, Left is Room - 1, further(Weights, Left, Rest), Sum is Rest + min(Weight, 10).
further(_, _, 0).
