:- encoding(utf8).
:- module(korean_order, [plain_order/2]).
/** <module> The plain order of a clause

Connective, subject, time, place, other adjuncts, indirect object, object, quotation, manner.
Two things come before that order, since they decide which predicate a phrase is heard with. A linked
clause stays on its side of the subject. And a phrase that opens with a clause of its own goes ahead of
lighter ones, which would otherwise seem to be in that clause.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames').

%!  plain_order(+Clause, -Parts) is det.
%   Parts that the clause says aloud, with a comma only where one is needed.
plain_order(Clause, Parts) :-
    parts(Clause, All), exclude([Part]>>has(Part, type, gap), All, Spoken),
    ranked(Spoken, Clause, Ranked0), maplist(with_weight(Ranked0), Ranked0, Ranked),
    keysort(Ranked, Sorted), pairs_values(Sorted, Ordered),
    with_commas(Ordered, Parts).

ranked([], _, []).
ranked([Part|Later], Clause, [Rank-Part|Ranked]) :-
    ranked(Later, Clause, Ranked),
    (   leans_on_next(Part), Ranked = [Next-_|_] -> Rank = Next
    ;   once(place(Part, Later, Clause, Place)), rank(Place, Rank)
    ).

rank(Place, Rank) :-
    nth1(Rank,
         [opening, subject, clause, time, place, adjunct, recipient, object, quotation, manner, complement],
         Place),
    !.

% 오직 and 특히 bear on what follows them.
leans_on_next(Part) :- has(Part, role, adverb), \+ has(Part, word, 또한),
    ( class_of(Part, focus) ; has(Part, category, symbol) ; has(Part, word, Word), in_group(Word, most) ), !.
leans_on_next(Part) :- has(Part, role, fragment).

place(Part, _, Clause, complement) :- has(Part, role, complement), sense_has(Clause, copula).
place(Part, _, Clause, opening) :- parted_by_quotation(Part, Clause).
place(Part, _, _, manner) :- role_in(Part, [idiom, collocate]).
place(Part, _, _, subject) :- role_in(Part, [subject, theme]).
place(Part, _, _, opening) :-
    role_in(Part, [sentence, addressee, conjunct]) ; has(Part, category, interjection).
place(Part, _, _, opening) :- has(Part, role, measure), has(Part, comma).
place(Part, Later, Clause, opening) :-
    member(Subject, Later), role_in(Subject, [subject, theme]),
    (   has(Part, role, link), \+ has(Part, ending, link(manner))
    ;   has(Part, comma) ; class_in(Part, [connective, stance]) ; has(Part, role, according_to)
    ;   has(Part, word, 또한)
    ;   in_existence(Clause), \+ holds(Subject, focus, topic), \+ role_in(Part, [adverb, complement])
    ;   holds(Part, focus, topic), \+ role_in(Part, [object, complement])
    ).
place(Part, _, Clause, opening) :-
    class_of(Part, connective), \+ ( part(Clause, link, Link), precedes(Link, Part) ).
place(Part, _, Clause, manner) :-
    has(Part, role, link),
    (   has(Part, ending, link(manner)), \+ opens_with_clause(Part)
    ;   part(Clause, _, Other), role_in(Other, [object, goal, complement]), precedes(Other, Part)
    ).
place(Part, _, _, clause) :- has(Part, role, link) ; class_in(Part, [connective, stance]).
place(Part, _, _, quotation) :- has(Part, role, quotation).
place(Part, _, _, object) :- role_in(Part, [object, complement]).
place(Part, _, _, manner) :-
    has(Part, slot, Slot), memberchk(Slot, [로, 와]) ; role_in(Part, [as, named, measure]).
place(Part, _, _, time) :-
    role_in(Part, [time, duration]) ; class_in(Part, [time, time_unit, when, frequency]).
place(Part, _, _, recipient) :- has(Part, role, recipient).
place(Part, _, _, place) :- role_in(Part, [location, source, goal, path]) ; class_in(Part, [where, place]).
place(Part, _, _, manner) :- has(Part, role, adverb).
place(_, _, _, adjunct).

% Nothing moves into a quotation, or ahead of one that began in an earlier sentence.
parted_by_quotation(Part, Clause) :-
    has(Part, span, Own), has(Clause, span, Span),
    ( \+ subset(Span, Own) ; memberchk(_-closing, Own), \+ memberchk(_-closing, Span) ), !.

in_existence(Clause) :- has(Clause, word, Word), in_group(Word, existence).

role_in(Part, Roles) :- has(Part, role, Role), memberchk(Role, Roles).

% What stood before a heavy phrase stays before it, on its own side of the subject.
with_weight(Ranked, Rank0-Part, Rank-Part) :-
    rank(subject, Subject),
    (   Rank0 > Subject, member(Other-Heavy, Ranked), Other > Subject, opens_with_clause(Heavy),
        ( Heavy == Part ; precedes(Part, Heavy) )
    ->  (   Heavy \== Part, \+ role_in(Part, [object, complement]), member(Subject-Later, Ranked),
            precedes(Part, Later)
        ->  rank(opening, Rank)
        ;   rank(clause, Rank)
        )
    ;   Rank = Rank0
    ).

%!  opens_with_clause(+Phrase) is semidet.
%   Phrase begins with a predicate that could take the word before it. A lone adjective takes little.
opens_with_clause(Phrase) :-
    (   is_clause(Phrase),
        \+ ( is_adjective(Phrase), \+ part(Phrase, subject, _), has(Phrase, ending, link(manner)) ),
        \+ ( has(Phrase, role, adnominal),
             ( is_adjective(Phrase), \+ part(Phrase, adverb, _) ; sense_has(Phrase, copula) ),
             \+ in_existence(Phrase) )
    ->  true
    ;   parts(Phrase, Parts), once(( member(First, Parts), \+ has(First, type, gap) )),
        opens_with_clause(First)
    ).

with_commas([], []).
with_commas([Part0|Later0], [Part|Later]) :-
    (   Later0 = [Next|_], precedes(Next, Part0), opens_with_clause(Next), \+ holds(Part0, focus, topic)
    ->  set(Part0, [comma=true], Part)
    ;   Later0 == [], \+ is_clause(Part0) -> unset(Part0, comma, Part)
    ;   Part = Part0
    ),
    with_commas(Later0, Later).
