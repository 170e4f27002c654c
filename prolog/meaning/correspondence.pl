:- encoding(utf8).
:- module(correspondence,
          [ correspondence/3,           % +Source, +Target, -Both
            side/3,                     % +Both, ?Side, -Proplets
            other_side/2,               % ?Side, ?Other
            word_at/4,                  % +Both, +Side, +Id, -Proplet
            link/4,                     % +Both, ?SourceWord, ?TargetWord, ?How
            counterpart/5,              % +Both, +Side, +Word, -Other, -How
            linked/3,                   % +Both, +Side, +Word
            unmatched/3,                % +Both, +Side, -Word
            false_friends/2,            % +Word, +Other
            sure/1,                     % ?How
            matched_share/4             % +Both, +Side, -Matched, -Total
          ]).
/** <module> Which words of a translation stand for which of its source

Two words agree when they share a sense, or when one names a kind of the other. A shared class is not
enough: father is not mother. A link says how two words agree, the surest way first:

  | same     | they share an English root, or are one term of the user's glossary          |
  | piece    | one is a word of the other's phrase                                         |
  | spelling | a name or a loanword, by its sound or its letters                           |
  | again    | as `same` or `piece`, but with a word that already has a counterpart        |
  | opposite | they are opposites, which a negation may make right                         |
  | kin      | they are synonyms, or one names a class of the other                        |
*/
:- use_module('../dprolog/ext').
:- use_module('../lexicon', [lineage/2]).
:- use_module(features).
:- use_module(glosses).
:- use_module(proplets).

%!  correspondence(+Source, +Target, -Both) is det.
%   Both holds the two lists of proplets and the links between them. It is read by the predicates below.
correspondence(Source, Target, Both) :-
    Sources =.. [words|Source], Targets =.. [words|Target],
    maplist([_, []]>>true, Source, Empty1), maplist([_, []]>>true, Target, Empty2),
    SourceLinks =.. [links|Empty1], TargetLinks =.. [links|Empty2],
    Both = both(side(Source, Sources, SourceLinks), side(Target, Targets, TargetLinks)),
    shared_keys(Both, Candidates),
    maplist(join_free(Both), Candidates),
    by_spelling(Both),
    kin_candidates(Both, Kin),
    maplist(join_again(Both), Candidates),
    opposite_candidates(Both, Opposites),
    maplist(join_opposite(Both), Opposites),
    maplist(join_kin(Both), Kin).

sure(same).
sure(spelling).

other_side(source, target).
other_side(target, source).

half(both(Half, _), source, Half).
half(both(_, Half), target, Half).

side(Both, Side, Proplets) :- half(Both, Side, side(Proplets, _, _)).

word_at(Both, Side, Id, Word) :- half(Both, Side, side(_, Words, _)), Id > 0, arg(Id, Words, Word).

links(Both, Side, Id, Links) :- half(Both, Side, side(_, _, All)), arg(Id, All, Links).

counterpart(Both, Side, Word, Other, How) :-
    has(Word, id, Id), links(Both, Side, Id, Links), other_side(Side, Far),
    member(OtherId-How, Links), word_at(Both, Far, OtherId, Other).

link(Both, Source, Target, How) :-
    side(Both, source, Words), member(Source, Words), counterpart(Both, source, Source, Target, How).

linked(Both, Side, Word) :- has(Word, id, Id), links(Both, Side, Id, [_|_]).

unmatched(Both, Side, Word) :-
    side(Both, Side, Words), member(Word, Words), \+ has(Word, type, figure), \+ linked(Both, Side, Word).

%!  matched_share(+Both, +Side, -Matched, -Total) is det.
%   The weight of a side's words that have a counterpart, and of them all. A synonym counts for less.
matched_share(Both, Side, Matched, Total) :-
    side(Both, Side, Words),
    foldl(tally(Both, Side), Words, 0-0, Matched-Total).

tally(Both, Side, Word, Matched0-Total0, Matched-Total) :-
    has(Word, weight, Weight), has(Word, id, Id), links(Both, Side, Id, Links), Total is Total0 + Weight,
    (   Links == [] -> Matched = Matched0
    ;   member(_-How, Links), How \== kin -> Matched is Matched0 + Weight
    ;   Matched is Matched0 + Weight * 3 // 4
    ).

join(Both, S, T, How) :-
    Both = both(side(_, _, SourceLinks), side(_, _, TargetLinks)),
    arg(S, SourceLinks, Old1), append(Old1, [T-How], New1), setarg(S, SourceLinks, New1),
    arg(T, TargetLinks, Old2), append(Old2, [S-How], New2), setarg(T, TargetLinks, New2).

free(Both, Side, Id) :- links(Both, Side, Id, []).

% A word that only repeats another's counterpart may yet have an opposite of its own.
spare(Both, Side, Id) :-
    links(Both, Side, Id, Links), other_side(Side, Far),
    forall(member(Other-How, Links), ( How == again, links(Both, Far, Other, [First-_|_]), First \== Id )).

join_free(Both, S-T-How) :- ( free(Both, source, S), free(Both, target, T) -> join(Both, S, T, How) ; true ).

join_again(Both, S-T-_) :- ( ( free(Both, source, S) ; free(Both, target, T) ) -> join(Both, S, T, again) ; true ).

join_opposite(Both, S-T) :-
    (   member(Side-Id, [source-S, target-T]), links(Both, Side, Id, Links), memberchk(_-opposite, Links)
    ->  true
    ;   join(Both, S, T, opposite)
    ).

join_kin(Both, S-T) :- ( ( free(Both, source, S) ; free(Both, target, T) ) -> join(Both, S, T, kin) ; true ).

		 /* Shared roots */

% The best candidates come first: by their keys, then by whether their neighbours agree too.
shared_keys(Both, Candidates) :-
    side(Both, source, Source), side(Both, target, Target),
    keyed(Source, SourceKeys), keyed(Target, TargetKeys),
    findall(S-T-Rank, sharing(SourceKeys, TargetKeys, S, T, Rank), Found), sort(Found, Sorted),
    best_ranks(Sorted, Pairs), length(Source, Sources), length(Target, Targets),
    findall(order(Order, Apart)-(S-T-How),
            (   member(S-T-Rank, Pairs), ( Rank < 2 -> How = same ; How = piece ),
                word_at(Both, source, S, One), word_at(Both, target, T, Other),
                unlike(One, Other, Pairs, Unlike), Order is Unlike + Rank * Rank * 2,
                Apart is abs(S * Targets - T * Sources)
            ),
            Ordered),
    keysort(Ordered, Best), pairs_values(Best, Candidates).

keyed(Words, Keys) :-
    findall(Key-(Id-Rank), ( member(Word, Words), has(Word, id, Id), key(Word, Key, Rank) ), Pairs),
    keysort(Pairs, Sorted), group_pairs_by_key(Sorted, Keys).

key(Word, term(Term), 0) :- holds(Word, terms, Term).
key(Word, Root, Rank) :- has(Word, roots, [First|Others]), ( Root-Rank = First-0 ; member(Root, Others), Rank = 1 ).
key(Word, Piece, 2) :- holds(Word, pieces, Piece).

sharing([Key1-Ones|Keys1], [Key2-Others|Keys2], S, T, Rank) :-
    compare(Order, Key1, Key2),
    (   Order == (<) -> sharing(Keys1, [Key2-Others|Keys2], S, T, Rank)
    ;   Order == (>) -> sharing([Key1-Ones|Keys1], Keys2, S, T, Rank)
    ;   member(S-Rank1, Ones), member(T-Rank2, Others), Rank is max(Rank1, Rank2)
    ;   sharing(Keys1, Keys2, S, T, Rank)
    ).

best_ranks([], []).
best_ranks([S-T-Rank|Found], Pairs) :-
    (   Found = [S-T-_|Rest] -> best_ranks([S-T-Rank|Rest], Pairs) ; Pairs = [S-T-Rank|More], best_ranks(Found, More) ).

unlike(One, Other, Pairs, Unlike) :-
    has(One, head, S), has(Other, head, T), has(One, arguments, Ones), has(Other, arguments, Others),
    ( ( S-T == 0-0 ; memberchk(S-T-_, Pairs) ) -> Head = 0 ; Head = 2 ),
    ( member(_-A, Ones), member(_-B, Others), memberchk(A-B-_, Pairs) -> Parts = 0 ; Parts = 2 ),
    ( has(One, role, Role), has(Other, role, Role) -> Roles = 0 ; Roles = 1 ),
    ( has(One, type, Type), has(Other, type, Type) -> Types = 0 ; Types = 1 ),
    Unlike is Head + Parts + Roles + Types.

		 /* Sounds and letters */

by_spelling(Both) :-
    sides(Both, Foreign, English),
    findall(Id-Text, spelled(Both, Foreign, Id, Text), Ones), findall(Id-Text, spelled(Both, English, Id, Text), Others),
    pairs_values(Ones, Words), pairs_values(Others, EnglishWords),
    spelled_alike(Words, EnglishWords, Pairs),
    foldl(join_spelling(Both, Foreign, Ones, Others), Pairs, [], _).

sides(Both, Foreign, English) :-
    (   side(Both, source, [Word|_]), has(Word, language, en)
    ->  Foreign-English = target-source
    ;   Foreign-English = source-target
    ).

% A name stays open once it is linked, since one side may have it as several words.
spelled(Both, Side, Id, Text) :-
    side(Both, Side, Words), member(Word, Words), content_word(Word), has(Word, id, Id),
    (   free(Both, Side, Id) -> true ; has(Word, kind, name), holds(Word, pieces, _) ),
    (   has(Word, language, ko) -> has(Word, type, referent) ; true ),
    has(Word, word, Lemma), atom_string(Text, Lemma).

join_spelling(Both, Foreign, Ones, Others, [I, J], Done, Done) :-
    nth1(I, Ones, One-_), nth1(J, Others, Other-_),
    ( Foreign == source -> S-T = One-Other ; S-T = Other-One ),
    word_at(Both, source, S, Source), word_at(Both, target, T, Target),
    (   ( free(Both, source, S) ; free(Both, target, T) ), \+ distinct_words(Source, Target),
        ( free(Both, source, S), free(Both, target, T) -> true ; \+ common_word(Source), \+ common_word(Target) )
    ->  join(Both, S, T, spelling)
    ;   true
    ).

common_word(Word) :- \+ has(Word, kind, name), \+ in_group(Word, guessed), \+ has(Word, language, de).

% Iran is not Iraq, nor Austria Australia, however alike they sound.
distinct_words(Source, Target) :-
    has(Source, class, Class), has(Target, class, Class), memberchk(Class, [country, continent, weekday, month]).
distinct_words(Source, Target) :- false_friends(Source, Target).

%!  false_friends(+Word, +Other) is semidet.
%   They only look alike, as Gift and "gift" do.
false_friends(Word, Other) :-
    member(German-English, [Word-Other, Other-Word]), has(German, language, de),
    has(German, word, Lemma), ext(false_friend(Lemma, Lookalike)), has(English, word, Lookalike),
    \+ ( has(German, text, Written), has(English, text, Written) ), !.

		 /* Synonyms, opposites and classes */

% The thesaurus is asked about the English side. The first word of each pair is the source's.
oriented(target, English, Foreign, Foreign-English).
oriented(source, English, Foreign, English-Foreign).

% An opposite may be one word of a phrase: 남극, "South Pole", against "North Pole".
opposite_candidates(Both, Pairs) :-
    sides(Both, Foreign, English),
    findall(Key-(Id-Word), ( loose_key(Both, Foreign, Word, Key), has(Word, id, Id) ), Found),
    findall(Distance-Pair,
            (   loose_key(Both, English, Word, Key), atom(Key), english_kin(Key, _, Contraries, _),
                member(Contrary, [denied(Key)|Contraries]), member(Contrary-(OtherId-Other), Found),
                \+ carries(Other, Key), \+ carries(Word, Contrary),
                has(Word, id, Id), oriented(English, Id, OtherId, Pair), distance(Both, English, Word, Other, Distance)
            ),
            Keyed),
    sort(Keyed, Sorted), pairs_values(Sorted, Pairs).

% A root of a word that nothing in the other text stands for.
loose_key(Both, Side, Word, Key) :-
    side(Both, Side, Words), member(Word, Words), has(Word, roots, [First|Roots]), has(Word, id, Id),
    \+ has(Word, role, operator),
    (   spare(Both, Side, Id)
    ->  (   Key = First
        ;   \+ has(Word, language, th), ( content_word(Word) -> true ; has(Word, pos, noun) ),
            ( Roots = [Key|_] ; Roots = [_, Key|_] ; Roots = [_, _, Key|_] )
        ;   \+ has(Word, language, th), holds(Word, pieces, Key)
        ;   holds(Word, denied, Root), Key = denied(Root)
        )
    ;   \+ counterpart(Both, Side, Word, _, same), ( Key = First ; holds(Word, pieces, Key) ), other_side(Side, Far),
        \+ ( side(Both, Far, Others), member(Other, Others), carries(Other, Key) )
    ).

carries(Word, Key) :- ( holds(Word, roots, Key) -> true ; holds(Word, pieces, Key) ).

distance(Both, Side, Word, Other, Distance) :-
    has(Word, head, Head), has(Other, head, OtherHead), has(Other, id, Id),
    (   counterpart(Both, Side, Word, Linked, _), has(Linked, id, Id) -> Distance = 0
    ;   word_at(Both, Side, Head, Above), counterpart(Both, Side, Above, Far, _), ( has(Far, id, OtherHead) ; has(Far, id, Id) )
    ->  Distance = 1
    ;   has(Word, type, Type), has(Other, type, Type) -> Distance = 2
    ;   Distance = 3
    ).

kin_candidates(Both, Pairs) :-
    sides(Both, Foreign, English), side(Both, English, Words), side(Both, Foreign, All),
    exclude([Other]>>has(Other, weight, 0), All, Others), exclude(linked(Both, Foreign), Others, Open),
    findall(Pair,
            (   member(Word, Words), \+ has(Word, weight, 0), has(Word, roots, [Root|_]), has(Word, id, Id),
                (   free(Both, English, Id) -> Pool = Others ; content_word(Word), Pool = Open ),
                Pool \== [], english_kin(Root, Synonyms, _, _),
                member(Other, Pool), akin(Word, Synonyms, Other), has(Other, id, OtherId), oriented(English, Id, OtherId, Pair)
            ),
            Pairs).

akin(Word, Synonyms, Other) :-
    \+ has(Other, kind, name),
    (   holds(Other, roots, Root), memberchk(Root, Synonyms) -> true
    ;   has(Word, type, referent), has(Other, type, referent), ( names_class(Word, Other) ; names_class(Other, Word) )
    ->  true
    ).

names_class(Wider, Narrower) :-
    has(Wider, gloss, Name), has(Narrower, class, Class), lineage(Class, Lineage), memberchk(Name, Lineage).
