:- encoding(utf8).
:- module(surroundings, [with_surroundings/2]).
/** <module> What a terminal knows of the sentence around it

  - `outer`: the quotation in which it depends on something. The last terminal of a quotation is its
    head, so its `outer` is wider than its `span`.
  - `earlier`: which of `topic`, `subject` and `object` still wait for a predicate to its left.
  - `candidates`: its senses as candidate(Score, Sense, Reason), best first, scored by their order in
    the dictionary and by the words nearby.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module(clues).
:- use_module(waiting).

with_surroundings(Terminals0, Terminals) :-
    copula_spans(Terminals0, Terminals0, Terminals1),
    without_partial_quotations(Terminals1, Whole),
    outer_spans(Whole, Terminals2),
    with_waiting_phrases(Terminals2, Terminals3),
    sentence_clues(Terminals3, Clues),
    maplist(with_candidates(Terminals3, Clues), Terminals3, Terminals).

% In “그것이 문제”라고 the copula is written outside the marks. A noun phrase may be quoted alone.
copula_spans([Noun, Copula0|Terminals0], All, [Noun|Terminals]) :-
    has(Noun, marker, complement), has(Noun, span, Span), \+ has(Copula0, span, Span),
    once(( member(Inside, All), has(Inside, span, Span),
           ( waits_as(Inside, Kind), Kind \== object ; has(Inside, ending, link(_)) ) )),
    has(Copula0, ending, Ending), memberchk(Ending, [quotation(_), link(saying)]),
    !,
    set(Copula0, [span=Span], Copula),
    copula_spans([Copula|Terminals0], All, Terminals).
copula_spans([Terminal|Terminals0], All, [Terminal|Terminals]) :- !, copula_spans(Terminals0, All, Terminals).
copula_spans([], _, []).

% A quotation that begins inside a phrase cannot be kept in English, whose order is another.
without_partial_quotations(Terminals0, Terminals) :-
    (   nextto(Before, First, Terminals0), has(Before, span, []), has(First, span, [Quotation]),
        has(Before, marker, case(의)), member(Head, Terminals0), has(Head, span, [Quotation]),
        has(Head, ending, Ending), memberchk(Ending, [quotation(_), link(saying)])
    ->  maplist(outside(Quotation), Terminals0, Terminals)
    ;   Terminals = Terminals0
    ).

outside(Quotation, Terminal0, Terminal) :-
    has(Terminal0, span, Span0), delete(Span0, Quotation, Span), set(Terminal0, [span=Span], Terminal).

outer_spans([], []).
outer_spans([Terminal0|Terminals0], [Terminal|Terminals]) :-
    has(Terminal0, span, Span),
    (   Terminals0 = [Next|_] -> has(Next, span, Following) ; Following = [] ),
    intersection(Span, Following, Outer),
    set(Terminal0, [outer=Outer], Terminal),
    outer_spans(Terminals0, Terminals).

with_candidates(All, Clues, Terminal0, Terminal) :-
    has(Terminal0, senses, Senses),
    (   Senses = [Only]
    ->  Candidates = [candidate(0, Only, only_sense)]
    ;   ranked(Senses, [], Terminal0, All, Clues, Scored),
        sort(1, @>=, Scored, Candidates)
    ),
    set(Terminal0, [candidates=Candidates], Terminal).

% Each word and part of speech starts afresh, a little below the one before.
ranked([], _, _, _, _, []).
ranked([Sense|Senses], Earlier, Terminal, All, Clues, [candidate(Score, Sense, Reason)|Candidates]) :-
    sense_key(Sense, Key), sense_part(Sense, Part),
    include(==(Key-Part), Earlier, Same), length(Same, Rank),
    (   ( Earlier == [] ; last(Earlier, Key-Part) ) -> Start = 0
    ;   memberchk(Part, [verb, adj]) -> ( rarer_stem(Key, Terminal) -> Start = -26 ; Start = -10 )
    ;   Start = -25
    ),
    (   has(Terminal, marker, case(에)), sense_is(Sense, daypart) -> Fit = 60
    ;   Key == 법, sense_is(Sense, method), nextto(Verb, Terminal, All),
        has(Verb, ending, adnominal(present)) -> Fit = 25
    ;   Part == name, Earlier == [], merely_a_word(Sense, Terminal, All, Clues) -> Fit = -30
    ;   Earlier \== [], Part == noun, sense_is(Sense, human), needs_person(Terminal, Sense, All) -> Fit = 26
    ;   Fit = 0
    ),
    ( Rank =:= 0 -> Base is Start + Fit ; Base is Start + Fit - 18 - 2 * min(Rank, 5) ),
    (   has(Terminal, id, Id), support(Sense, Id, Clues, Bonus, Clue)
    ->  Score is Base + Bonus, Reason = near(Clue)
    ;   sense_is(Sense, personal_name), beside_name(Terminal, Sense, All)
    ->  Score is Base + 60, Reason = beside_a_name
    ;   Score = Base, Reason = commonest
    ),
    ( sense_feature(Sense, role(_)), memberchk(Part, [verb, adj]) -> Counted = Earlier
    ; Counted = [Key-Part|Earlier] ),
    ranked(Senses, Counted, Terminal, All, Clues, Candidates).

% 파는 is from 팔다 unless something speaks for 파다.
rarer_stem(Key, Terminal) :-
    has(Terminal, senses, [First|Others]), sense_feature(First, rank(Own)),
    once(( member(Rival, Others), sense_key(Rival, Key) )), sense_feature(Rival, rank(Rank)),
    Rank > 2 * Own + 500.

% 시장은 당부했다, 기사에게, 검사 스미스: only a person asks, is given something or has a surname.
needs_person(Noun, Sense, All) :-
    has(Noun, senses, [First|_]), \+ sense_is(First, agent),
    (   has(Noun, marker, case(에게)) -> true
    ;   has(Noun, marker, none), has(Noun, focus, [])
    ->  sense_is(Sense, occupation), has(Noun, id, Id), nextto(This, Name, All), has(This, id, Id),
        has(Name, senses, [Named|_]), sense_is(Named, personal_name)
    ;   ( has(Noun, marker, case(가)) ; has(Noun, marker, none), holds(Noun, focus, topic) ),
        has(Noun, id, Id),
        once(( member(Verb, All), has(Verb, id, Place), Place > Id, has(Verb, category, predicate),
               \+ ( has(Verb, ending, Ending), embedded(Ending) ) )),
        \+ holds(Verb, operators, passive), has(Verb, senses, [Action|_]),
        (   sense_is_any(Action, [ask, request, promise, ride, eat, sleep, die, marry, criticise, praise])
        ->  true
        ;   sense_is(Action, say), sense_is_any(Sense, [official, ruler])
        )
    ).

embedded(Ending) :- functor(Ending, Kind, _), memberchk(Kind, [adnominal, content, nominal, quotation]).

% The tagger takes 현대 and 경주 for names. They are not where the name's clues are missing, or as the
% head of a compound: 낙타 경주.
merely_a_word(Name, Terminal, All, Clues) :-
    has(Terminal, senses, Senses), member(Common, Senses), sense_part(Common, noun),
    sense_feature(Common, rank(Rank)), Rank < 8000, !,
    has(Terminal, id, Id),
    (   sense_feature(Name, near(_))
    ->  sense_feature(Common, mod(_)), \+ support(Name, Id, Clues, _, _),
        has(Terminal, marker, none), has(Terminal, focus, [])
    ;   sense_is(Name, territory), \+ sense_is(Name, country),
        nextto(First, Second, All), has(Second, id, Id),
        has(First, kind, common), has(First, marker, none), has(First, focus, []), \+ has(First, comma),
        has(First, senses, [Modifier|_]), sense_is_any(Modifier, [animal, thing, activity])
    ).

beside_name(Terminal, Sense, All) :-
    has(Terminal, id, Id),
    nextto(First, Second, All),
    ( has(First, id, Id) -> Side = before, Other = Second
    ; has(Second, id, Id), Side = after, Other = First ),
    has(First, marker, none), has(First, focus, []), \+ has(First, comma), has(Other, senses, [Neighbour|_]),
    name_order(Side, Sense, Neighbour, Terminal),
    !.

% A foreign given name comes before the rest of the name, and a Korean surname does: 팀 쿡, 강 민수.
name_order(before, Sense, Next, Terminal) :-
    (   sense_is(Next, personal_name), \+ western(Next), sense_is(Next, given_name) -> true
    ;   ( sense_is(Next, personal_name) ; sense_feature(Next, guessed(foreign_name)) )
    ->  ( western(Sense) -> true ; \+ ( holds(Terminal, senses, Rival), western(Rival) ) )
    ;   sense_key(Sense, Key), \+ ( western(Sense), atom_length(Key, 1) ),
        ( sense_is(Next, title) ; sense_is(Next, occupation), atom_length(Key, 1) )
    ).
name_order(after, Sense, Previous, Terminal) :-
    \+ ( western(Sense), ( \+ western(Previous) ; sense_key(Sense, Key), atom_length(Key, 1) ) ),
    (   sense_is(Previous, personal_name) -> true ; sense_feature(Previous, guessed(foreign_name)) ),
    has(Terminal, word, Word), \+ in_group(Word, named_place).

% The English of a Korean given name has a hyphen.
western(Sense) :-
    sense_is(Sense, given_name), sense_template(Sense, [English]), \+ sub_atom(English, _, _, _, -).
