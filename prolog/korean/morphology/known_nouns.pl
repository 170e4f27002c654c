:- encoding(utf8).
:- module(korean_known_nouns,
          [ noun_and_rest/3,            % +Run, +Tagged, -Split
            split_keys//1,              % +Split
            split_readings/3,           % +Split, +Left, -Readings
            forget_rests/0
          ]).
/** <module> A short cut for a noun that the tagger and the lexicon agree on

Most new words are such a noun and a rest that has been seen before: 학교 에서는, 발표 했다고. No
morpheme is looked for inside the noun, and the paths through the rest are found once for all nouns.
A longer word of the lexicon still competes: 사용자 with 사용 and 자, 발표하 with 발표 and 하.
*/
:- use_module(guessing, [needs_no_guess/2]).
:- use_module(inventory).
:- use_module(jamo).
:- use_module(lattice).
:- use_module(search).
:- use_module(vocabulary).
:- use_module(vote).

%   rest(Hash, Spelling, Number, Reaches): the word that begins the run may reach into the rest, and so
%   end in one of Reaches. onward(Number, Reach, Place, Paths) has the ways to go on from there.
:- dynamic rest/4, onward/4.

forget_rests :- retractall(rest(_, _, _, _)), retractall(onward(_, _, _, _)).

%!  noun_and_rest(+Run, +Tagged, -Split) is semidet.
%   The tagger sees nouns, of two syllables or more in all, and then only grammar.
noun_and_rest(Run, Tagged, split(Noun, Tag, Vote, Number, Longer, Rivals, Roots)) :-
    leading_nouns(Tagged, 0, Length, Tags), Length > 1,
    ( Tags = [Tag] -> true ; Tag = 'NNG' ),
    sub_atom(Run, 0, Length, After, Noun), sub_atom(Run, Length, After, 0, Rest),
    sub_atom(Noun, Before, 1, 0, Last), coda(Last, Coda),
    \+ ( Rest == '', may_be_grammar(Last) ),            % 수도, 사고
    \+ sub_atom(Run, _, _, _, 히),                      % the adverb of an adjective in 하다
    vote(Tagged, Vote), Vote = vote(_, Morphemes), grammar_of(Morphemes, Grammar),
    stand_in(Coda, Syllable), known_rest(Syllable, Rest, Grammar, Number, Reaches),
    maplist(reaching(Noun), Reaches, Longer),
    (   memberchk(Coda, [ㄴ, ㄹ])                       % 관할 may be a form of 관하다
    ->  sub_atom(Noun, 0, Before, _, Front), with_coda(Last, '', Open), atom_concat(Front, Open, Stem),
        Rivals = [Stem]
    ;   Rivals = []
    ),
    (   memberchk(Last, [적, 시, 스])                   % lattice.pl asks what stands before these suffixes
    ->  sub_atom(Noun, 0, Before, _, Root), Roots = [Root]
    ;   Roots = []
    ).

leading_nouns([token(Start, Next, [_-Tag])|Tokens], Start, End, [Tag|Tags]) :-
    memberchk(Tag, ['NNG', 'NNP', 'XR']),
    (   leading_nouns(Tokens, Next, End, Tags) -> true ; End = Next, Tags = [] ).

may_be_grammar(Syllable) :- fixed_form(Syllable, [], _, piece(postposition(_, _), _, _, _)).
may_be_grammar(Syllable) :- ending_at(Syllable, [], _, _, _).

%   Postpositions and the copula tell only three kinds of syllable apart.
stand_in(Coda, Syllable) :- ( Coda == '' -> Syllable = 가 ; Coda == ㄹ -> Syllable = 갈 ; Syllable = 각 ).

reaching(Noun, Reach, Reach-Key) :- atom_concat(Noun, Reach, Key).

known_rest(Last, Rest, Grammar, Number, Reaches) :-
    Spelling = spelling(Last, Rest, Grammar), term_hash(Spelling, Hash),
    (   rest(Hash, Spelling, Number, Reaches)
    ->  true
    ;   \+ ( member(_-Tag, Grammar), sub_atom(Tag, 0, 1, _, Kind), memberchk(Kind, ['N', 'M', 'I']) ),
        flag(korean_rests, Number, Number + 1),
        findall(onward(Number, Reach, Place, Paths), way_on(Last, Rest, Grammar, Reach, Place, Paths), Ways),
        findall(Reach, ( member(onward(_, Reach, _, _), Ways) ; sub_atom(Rest, 0, _, _, Reach) ), All),
        sort(All, Reaches),
        maplist(assertz, Ways), assertz(rest(Hash, Spelling, Number, Reaches))
    ).

%   Place is `word`, or stem(Base, Class) where an ending follows.
way_on(Last, Rest, Grammar, Reach, Place, Paths) :-
    survey(Rest, Last, Survey), look_up([Survey]),
    known_edges(Survey, Edges), atom_length(Rest, Length),
    paths_to_end(Edges, Length, vote([], Grammar), Nodes),
    (   sub_atom(Rest, 0, Reached, _, Reach), Node is 2 * Reached, Place = word
    ;   opening_stem(Survey, Node, Reach, Base, Class), Place = stem(Base, Class)
    ),
    paths_at(Node, Nodes, All), include(goes_on(Place), All, Paths), Paths \== [].

goes_on(word, _-path(In, _)) :- In \= ending(_, _).
goes_on(stem(Base, _), _-path(ending(Base, _), _)).

%!  split_keys(+Split)// is det.
%   What the lexicon must be asked before split_readings/3.
split_keys(split(_, _, _, _, Longer, Rivals, Roots), Keys, Tail) :-
    pairs_values(Longer, Words), append(Rivals, Roots, Others),
    append(Words, More, Keys), append(Others, Tail, More).

%!  split_readings(+Split, +Left, -Readings) is semidet.
%   As run_readings/4. Fails unless the lexicon has the noun, and no predicate that could be spelled so.
split_readings(split(Noun, Tag, Vote, Number, Longer, Rivals, _), Left, Readings) :-
    Vote = vote(Tokens, Morphemes), grammar_of(Morphemes, Grammar),
    (   Tag == 'XR' -> memberchk(하-Adjective, Longer), once(predicate_stem(Adjective, 'VA', _, _))
    ;   needs_no_guess(vote(Tokens, [Noun-Tag|Grammar]), [Noun])
    ),
    \+ ( member(Stem, [Noun|Rivals]), predicate_stem(Stem, _, _, _) ),
    findall(Edge-Paths, ( member(Reach-Key, Longer), first_edge(Number, Reach, Key, Edge, Paths) ), Ways),
    foldl(opening_paths(Vote), Ways, First, []),
    best_readings(First, Left, Readings).

grammar_of(Morphemes, Grammar) :-
    (   Morphemes = [_-Tag|Others], memberchk(Tag, ['NNG', 'NNP', 'XR']) -> grammar_of(Others, Grammar)
    ;   Grammar = Morphemes
    ).

first_edge(Number, Reach, Key, Edge, Paths) :-
    predicate_stem(Key, _, _, _), !,
    onward(Number, Reach, Place, Paths), edge_to(Place, Key, Edge).
first_edge(Number, Reach, Key, Edge, Paths) :-
    edge_to(word, Key, Edge), onward(Number, Reach, word, Paths).

edge_to(word, Key, Edge) :- word_edge(Key, _, Edge).
edge_to(stem(Base, Class), Key, Edge) :- stem_edge(stem(0, _, Key, Base, Class), _-Edge).

opening_paths(Vote, Edge-Onward, Paths, Tail) :- through(Edge, Onward, Vote, Paths, Tail).
