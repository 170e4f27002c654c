:- encoding(utf8).
:- module(korean_lattice,
          [ survey/2, survey/3, look_up/1, survey_keys//1, lattice/3,
            known_edges/2, opening_stem/5, stem_edge/2, word_edge/3         % for known_nouns.pl
          ]).
/** <module> Every morpheme that could stand somewhere in a run of Hangul

Endings are matched first. Behind each, conjugation is undone to find how a stem would have to end.
That is a run's survey. One request then asks the lexicon for every stretch and every such stem in a
sentence's surveys.

An edge is From-edge(To, In, Out, Cost, Morphemes). Node 2n is the gap after the nth syllable, and
node 2n-1 is inside that syllable, before its coda: 간다 is 가 from 0 to 1 and ㄴ다 from 1 to 4.
*/
:- use_module(conjugation).
:- use_module(guessing).
:- use_module(inventory).
:- use_module(jamo).
:- use_module(vocabulary).
:- set_prolog_flag(optimise, true).

longest_word(12).

%!  survey(+Run, -Survey) is det.
%!  survey(+Run, +Last, -Survey) is det.
%   Last is the syllable before Run in its word, or `none`.
survey(Run, Survey) :- survey(Run, none, Survey).

survey(Run, Last, survey(Run, Keys, places(Gaps, Junctions, Stems, Stretches))) :-
    atom_chars(Run, Syllables),
    gaps(Syllables, 0, none, Last, Gaps),
    junctions(Gaps, Junctions),
    findall(Stem, stem_candidate(Run, Junctions, Stem), Stems),
    findall(Stretch, stretch(Run, Stretch), Stretches),
    stem_keys(Stems, Keys, More), stretch_keys(Stretches, More).

%!  look_up(+Surveys) is det.
look_up(Surveys) :- foldl(survey_keys, Surveys, Keys, []), fetch_words(Keys).

survey_keys(survey(_, Own, _), Keys, Tail) :- append(Own, Tail, Keys).

%!  lattice(+Survey, +Vote, -Edges) is det.
%   Survey has been looked up. Vote is the tagger's analysis, or `none`; it only rules edges out here.
%   Of the edges from one node, the endings come first.
lattice(survey(Run, Keys, places(Gaps, Junctions, Stems, All)), Vote, Edges) :-
    (   needs_no_guess(Vote, Keys)
    ->  Guesses = [], ( is_inflected_stem(Vote) -> include(is_opening, All, Stretches) ; Stretches = All )
    ;   findall(Edge, guess(Run, Stems, Vote, Edge), Guesses), Stretches = All
    ),
    known_edges(survey(Run, Keys, places(Gaps, Junctions, Stems, Stretches)), Edges, Guesses).

%   Where the tagger sees a known stem and its endings, no noun is looked for after the first syllable.
is_inflected_stem(vote(_, [_-Tag|Others])) :-
    memberchk(Tag, ['VV', 'VA']),
    forall(member(_-Other, Others), memberchk(Other, ['EP', 'EC', 'EF', 'ETM', 'VX', 'JX'])).

is_opening(stretch(0, _, _)).

known_edges(Survey, Edges) :- known_edges(Survey, Edges, []).

known_edges(survey(_, _, places(Gaps, Junctions, Stems, Stretches)), Edges, Tail) :-
    final_endings(Junctions, Edges, Others),
    findall(Edge, edge(Gaps, Junctions, Stems, Stretches, Edge), Others, Tail).

%!  opening_stem(+Survey, -To, -Key, -Base, -Class) is nondet.
%   A stem that ends as Key does could reach from the start of the run, or from before it, to the node To.
opening_stem(survey(_, _, places(_, _, Stems, _)), To, Key, Base, Class) :-
    member(stem(0, To, Key, Base, Class), Stems).

%   gap(Position, SecondLast, Last, Ahead): the syllables on either side of a gap.
gaps([], At, Previous, Last, [gap(At, Previous, Last, [])]).
gaps([Next|Ahead], At, Previous, Last, [gap(At, Previous, Last, [Next|Ahead])|Gaps]) :-
    After is At + 1,
    gaps(Ahead, After, Last, Next, Gaps).

%   junction(Node, Base, Previous, Last, Endings): the ending edges that start at one place and
%   take one base, whose last syllables are Previous and Last.
junctions([], []).
junctions([gap(At, Previous, Written, Ahead)|Gaps], Junctions) :-
    Node is 2 * At,
    (   At =:= 0
    ->  Junctions = Later
    ;   junctions_at(Node, Previous, Written, Ahead, Junctions, More),
        (   split_coda(Written, Last, Coda)
        ->  Inside is Node - 1, junctions_at(Inside, Previous, Last, [Coda|Ahead], More, Later)
        ;   More = Later
        )
    ),
    junctions(Gaps, Later).

junctions_at(Node, Previous, Last, Letters, Junctions, Tail) :-
    findall(Base-Edge, ending_edge(Node, Previous, Last, Letters, Base, Edge), Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    by_base(Groups, Node, Previous, Last, Junctions, Tail).

by_base([], _, _, _, Tail, Tail).
by_base([Base-Endings|Groups], Node, Previous, Last, [Junction|Junctions], Tail) :-
    Junction = junction(Node, Base, Previous, Last, Endings),
    by_base(Groups, Node, Previous, Last, Junctions, Tail).

split_coda(Syllable, Last, Coda) :-
    coda(Syllable, Written),
    ending_coda(Written, Kept, Coda),
    with_coda(Syllable, Kept, Last).

ending_coda(ㄴ, '', ㄴ).
ending_coda(ㄹ, '', ㄹ).
ending_coda(ㅁ, '', ㅁ).
ending_coda(ㅂ, '', ㅂ).
ending_coda(ㅆ, '', ㅆ).
ending_coda(ㄻ, ㄹ, ㅁ).

ending_edge(Node, Previous, Last, Letters, Base, Node-edge(To, In, Out, Cost, [Morpheme|More])) :-
    (   Letters = [First|Ahead],
        ending_at(First, Rest, Base, Hosts, Variants),
        starts(Rest, Ahead, 1, Length),
        To is 2 * (Node // 2 + Length)
    ;   Letters = [First|_],
        memberchk(First, [신, 실, 심, 십, 셔, 셨]),
        ending_at(시, [], Base, Hosts, Variants),
        To is Node + 2
    ;   Node mod 2 =:= 0,
        jamo(Last, _, Vowel, ''),
        memberchk(Vowel, [ㅏ, ㅓ, ㅕ, ㅐ, ㅘ, ㅝ, ㅙ, ㅔ, ㅒ]),
        ending_at('', _, Base, Hosts, Variants),
        To = Node
    ),
    Variants = variants(Cost, Key, Long, Tag, More),
    ending_form(Base, Previous, Last, Key, Long, Form),
    Morpheme = morpheme(Form, Tag, Key, []),
    In = ending(Base, Hosts),
    (   last(More, morpheme(_, LastTag, LastKey, _))
    ->  Out = m(LastTag, LastKey, long)
    ;   Out = m(Tag, Key, long)
    ).

starts([], _, Length, Length).
starts([Letter|Letters], [Letter|Ahead], Before, Length) :-
    Count is Before + 1,
    starts(Letters, Ahead, Count, Length).

ending_form(어, Previous, Last, Key, _, Form) :-
    !,
    (   ( Last == 해 ; Last-Previous == 여-하 ; jamo(Last, _, Vowel, _), memberchk(Vowel, [ㅏ, ㅘ]) ),
        ( atom_concat(어, Rest, Key) -> Bright = 아 ; atom_concat(었, Rest, Key), Bright = 았 )
    ->  atom_concat(Bright, Rest, Form)
    ;   Form = Key
    ).
ending_form(Base, _, Last, Key, Long, Form) :-
    (   ( Last == 으 ; Base == closed ; Base == plain ) -> Form = Long ; Form = Key ).

%   stem(From, To, Key, Base, Class): a stem that would explain the junction at To.
stem_candidate(Run, Junctions, stem(From, To, Key, Base, Class)) :-
    member(junction(To, Base, Previous, Last, _), Junctions),
    stem_behind(Base, Previous, Last, Span, End, Class),
    Kept is (To + 1) // 2 - Span,
    Earliest is max(0, Kept - 5),
    between(Earliest, Kept, Start),
    Length is Kept - Start,
    sub_atom(Run, Start, Length, _, Beginning),
    atom_concat(Beginning, End, Key),
    From is 2 * Start.

stretch(Run, stretch(From, To, Key)) :-
    atom_length(Run, Size),
    longest_word(Longest),
    between(1, Size, End),
    Earliest is max(0, End - Longest),
    Latest is End - 1,
    between(Earliest, Latest, Start),
    Length is End - Start,
    sub_atom(Run, Start, Length, _, Key),
    From is 2 * Start,
    To is 2 * End.

stem_keys([], Tail, Tail).
stem_keys([stem(_, _, Key, _, _)|Stems], [Key|Keys], Tail) :- stem_keys(Stems, Keys, Tail).

stretch_keys([], []).
stretch_keys([stretch(_, _, Key)|Stretches], [Key|Keys]) :-
    ( adjective_of_adverb(Key, Adjective) -> Keys = [Adjective|More] ; Keys = More ),
    ( predicate_of_root(Key, Stem) -> More = [Stem|Rest] ; More = Rest ),
    stretch_keys(Stretches, Rest).

predicate_of_root(Root, Stem) :- atom_length(Root, 2), atom_concat(Root, 하, Stem).

adjective_of_adverb(Adverb, Adjective) :-
    atom_concat(Root, 히, Adverb),
    Root \== '',
    atom_concat(Root, 하, Adjective).

%   A prefinal ending has edges of its own, below.
final_endings([], Tail, Tail).
final_endings([junction(_, _, _, _, Endings)|Junctions], Edges, Tail) :-
    not_prefinal(Endings, Edges, More), final_endings(Junctions, More, Tail).

not_prefinal([], Tail, Tail).
not_prefinal([Ending|Endings], Edges, Tail) :-
    ( Ending = _-edge(_, _, m('EP', _, _), _, _) -> Edges = More ; Edges = [Ending|More] ),
    not_prefinal(Endings, More, Tail).

edge(_, Junctions, Stems, _, Edge) :-
    member(Stem, Stems),
    (   stem_edge(Stem, Edge) ; prefinal_edge(Stem, Junctions, Edge) ).
edge(_, _, _, Stretches, From-Edge) :-
    member(stretch(From, To, Key), Stretches),
    word_edge(Key, To, Edge).
edge(Gaps, _, _, _, Edge) :-
    member(gap(At, _, Last, Ahead), Gaps),
    (   fixed_edge(At, Last, Ahead, Edge) ; bare_copula_edge(At, Last, Ahead, Edge) ).

stem_edge(stem(From, To, Key, Base, Shown),
          From-edge(To, In, stem(Base, Host, Key), Cost, Morphemes)) :-
    (   predicate_stem(Key, Tag, Class, Cost),
        fits(Shown, Class, Notes),
        host(Tag, Key, Host),
        derivation(Key, Tag, Notes, Morphemes),
        ( atom_length(Key, 1) -> In = m(Tag, Key, short) ; In = m(Tag, Key, long) )
    ;   grammatical_stem(Key, Tag, Class, Host, Cost),
        ( Class == any -> fits(Shown, regular, _) ; fits(Shown, Class, _) ),
        In = m(Tag, Key, long),
        Morphemes = [morpheme(Key, Tag, Key, [])]
    ).

fits(any, _, []) :- !.
fits(Class, Class, [conj(Class)]).

host(_, Key, exist) :- ( atom_concat(_, 있, Key) ; atom_concat(_, 없, Key) ; Key == 계시 ), !.
host('VV', _, verb).
host('VA', _, adj).

%   The lexicon has 공부하 and 깨끗하 whole, but they are reported as a root and a suffix.
derivation(Key, Tag, Notes,
           [morpheme(Root, RootTag, Root, []), morpheme(Suffix, SuffixTag, Suffix, Notes)]) :-
    ( Tag == 'VV' -> SuffixTag = 'XSV' ; SuffixTag = 'XSA' ),
    member(Suffix, [하, 되, 시키, 스럽]),
    atom_concat(Root, Suffix, Key),
    root_tag(Root, Tag, RootTag),
    !.
derivation(Key, Tag, Notes, [morpheme(Key, Tag, Key, Notes)]).

root_tag(Root, Tag, RootTag) :-
    (   atom_length(Root, Length), Length < 2
    ->  Tag == 'VV', memberchk(Root, [말, 일]), RootTag = 'NNG'
    ;   free_word(Root, 'NNG', _, _)
    ->  RootTag = 'NNG'
    ;   Tag == 'VA'
    ->  RootTag = 'XR'
    ;   \+ free_word(Root, 'MAG', _, _),
        sub_atom(Root, _, 1, 0, Last),
        \+ memberchk(Last, [아, 어, 워, 뻐, 퍼, 못, 니, 히]),          % 좋아하다, 두려워하다
        RootTag = 'NNG'
    ).

%   시, 었 and 겠 are endings to their left and stems to their right.
prefinal_edge(stem(Start, To, Key, Base, Shown), Junctions,
              From-edge(To, In, Out, Cost, Morphemes)) :-
    memberchk(Shown, [any, regular]),
    atom_length(Key, 1),
    (   Key == 시 -> From = Start, Host = either
    ;   Key == 겠 -> From = Start, Host = tense
    ;   coda(Key, ㅆ), From is Start + 1, Host = tense
    ),
    member(junction(From, _, _, _, Endings), Junctions),
    member(_-edge(_, In, m('EP', Ending, _), Cost, Morphemes), Endings),
    Out = stem(Base, Host, Ending).

word_edge(Key, To, edge(To, Word, Word, Cost, Morphemes)) :-
    free_word(Key, Tag, Cost, Parts),
    (   atom_length(Key, 1) -> Word = m(Tag, Key, short) ; Word = m(Tag, Key, long) ),
    word_morphemes(Parts, Tag, Morphemes).
word_edge(Key, To, edge(To, Word, Word, Cost, [morpheme(Key, 'MAG', Key, [])])) :-
    adjective_of_adverb(Key, Stem),
    \+ free_word(Key, 'MAG', _, _),
    once(predicate_stem(Stem, 'VA', _, StemCost)),
    Cost is StemCost + 20,
    Word = m('MAG', Key, long).
word_edge(Key, To, edge(To, m('NNG', Key, long), root(Tag), Cost, [Root])) :-
    predicate_of_root(Key, Stem),                       % 정확성, 간주되다
    once(predicate_stem(Stem, StemTag, _, StemCost)),
    \+ free_word(Key, _, _, _),
    root_tag(Key, StemTag, Tag),
    Cost is StemCost + 10,
    Root = morpheme(Key, Tag, Key, []).

word_morphemes([Key], Tag, [morpheme(Root, 'NNG', Root, []), morpheme(적, 'XSN', 적, [])]) :-
    memberchk(Tag, ['NNG', 'MM']),
    atom_concat(Root, 적, Key),
    \+ atom_length(Root, 1),
    free_word(Root, 'NNG', _, _),
    !.
word_morphemes(Parts, Tag, Morphemes) :- maplist(plain_morpheme(Tag), Parts, Morphemes).

plain_morpheme(Tag, Key, morpheme(Key, Tag, Key, [])).

fixed_edge(At, Last, [First|Ahead], From-edge(To, In, Out, Cost, Morphemes)) :-
    fixed_form(First, Rest, Shape, piece(In, Out, Own, Morphemes)),
    starts(Rest, Ahead, 1, Length),
    (   follows(Shape, Last) -> Cost = Own
    ;   memberchk(First, [를, 을, 는]), Cost is Own + 80        % a slip: 정책를
    ),
    From is 2 * At,
    To is 2 * (At + Length).

follows(Shape, Last) :- ( Shape == any ; Last == none ), !.
follows(only(Codas), Last) :- coda(Last, Coda), memberchk(Coda, Codas).
follows(not(Codas), Last) :- coda(Last, Coda), \+ memberchk(Coda, Codas).

%   After a vowel the copula may be left out: 학교다, 거야.
bare_copula_edge(At, Last, [First|Ahead],
                 From-edge(To, m('VCP', 이, long), m(Tag, Key, long), Cost, Morphemes)) :-
    ( Last == none -> true ; coda(Last, '') ),
    ending_at(First, Rest, _, Hosts, variants(EndingCost, Key, _, Tag, [])),
    memberchk(bare, Hosts),
    starts(Rest, Ahead, 1, Length),
    From is 2 * At,
    To is 2 * (At + Length),
    atom_chars(Form, [First|Rest]),
    ( memberchk(copula, Hosts) -> Cost is EndingCost + 34 ; Cost is EndingCost + 54 ),
    Morphemes = [morpheme(이, 'VCP', 이, []), morpheme(Form, Tag, Key, [])].
