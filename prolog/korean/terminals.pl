:- encoding(utf8).
:- module(korean_terminals, [terminals/2]).
/** <module> From morphemes to the parser's terminals

A terminal is one content word with its function morphemes: a noun with its postpositions, or a
predicate with its auxiliaries and ending. Its `category` is noun, predicate, determiner, adverb,
interjection or symbol, and `at` and `last` are the places of its first and last words.
Punctuation is a feature of the terminal before it: `comma`, `stop`, or `note` for a bracket.
*/
:- use_module('../meaning/features').
:- use_module('../meaning/senses').
:- use_module(terminals/stream).
:- use_module(terminals/foreign_names).
:- use_module(terminals/gapping).
:- use_module(terminals/labels).
:- use_module(terminals/markers).
:- use_module(terminals/numbers).
:- use_module(terminals/nouns).
:- use_module(terminals/parallels).
:- use_module(terminals/predicates).
:- use_module(terminals/reanalysis).
:- use_module(terminals/surroundings).

%!  terminals(+Stream, -Terminals) is det.
terminals(Stream, Terminals) :-
    terminal_list(Stream, Plain),
    with_foreign_names(Plain, Named),
    with_label(Named, Labelled),
    with_gapped_predicates(Labelled, Filled),
    with_parallels(Filled, Whole),
    reanalysed(Whole, Reanalysed),
    foldl(numbered, Reanalysed, Numbered, 1, _),
    with_surroundings(Numbered, Terminals).

numbered(Terminal0, Terminal, Id, Next) :- set(Terminal0, [id=Id], Terminal), Next is Id + 1.

terminal_list([], []).
terminal_list(Stream0, [Terminal|Terminals]) :-
    Stream0 = [First|_],
    once(terminal(Terminal0, Stream0, Stream1)),
    punctuation(Terminal0, Terminal1, Stream1, Stream),
    used(Stream0, Stream, Used),
    ( note(First, from(At)) -> true ; place(First, At) ),
    last(Used, Final), place(Final, Last), span(First, Span),
    set(Terminal1, [at=At, last=Last, span=Span], Terminal2),
    foldl(with_bracket, Used, Terminal2, Terminal),
    terminal_list(Stream, Terminals).

used(Stream, Rest, []) :- same_term(Stream, Rest), !.
used([Morpheme|Stream], Rest, [Morpheme|Used]) :- used(Stream, Rest, Used).

with_bracket(m(_, _, _, _, Notes), Terminal0, Terminal) :-
    findall(Open-Inside, member(bracket(Open, Inside), Notes), Latest),
    reverse(Latest, Brackets),
    add(Terminal0, notes, Brackets, Terminal1),
    ( memberchk(stop(Mark), Notes) -> set(Terminal1, [quoted_stop=Mark], Terminal) ; Terminal = Terminal1 ).

terminal(Terminal) -->
    [Word], { tag(Word, Tag), noun_tag(Tag), key(Word, Key) }, peek(Next),
    { form(Next, ','), senses(Key, [adv], Senses), Senses = [Sense|_],
      sense_is_any(Sense, [connective, stance]) },
    { plain(adverb, Key, Senses, Terminal) }.
terminal(Terminal) -->
    [Word],
    { tag(Word, 'MM'), key(Word, Key), memberchk(Key-Pronoun, [그-그것, 이-이것]),
      senses(Pronoun, [pron], Senses) },
    peek(Next), { key(Next, Place), memberchk(Place, [안, 속, 위, 아래, 밑, 옆, 앞, 주변, 주위]) },
    nominal([kind=pronoun, word=Pronoun, senses=Senses], Terminal), { has(Terminal, marker, relation(_)) }.
terminal(Terminal) -->
    [Word], { key(Word, Key), memberchk(Key, [이, 그]), senses(이것, [pron], Senses) }, peek(Next),
    { key(Next, Among), memberchk(Among, [중, 가운데]) },
    nominal([kind=pronoun, word=이것, senses=Senses, plural=true], Terminal).
terminal(Terminal) -->                                  % 제3자 is listed whole
    [Prefix, Number, Noun],
    { key(Prefix, 제), tag(Number, 'SN'), maplist(form, [Prefix, Number, Noun], Forms),
      atomic_list_concat(Forms, Key),
      senses(Key, [noun], Senses), Senses \== [] },
    nominal([kind=common, word=Key, senses=Senses], Terminal).
terminal(Terminal) --> quantity(Features), nominal(Features, Terminal).
terminal(Terminal) --> predicate(Terminal).
terminal(Terminal) --> verbal_noun_phrase(Terminal).
terminal(Terminal) -->
    relational_adjective(Key, Sense),
    (   [With], { key(With, 로) }
    ->  marked(terminal{category:adverb, word:Key, senses:[Sense]}, Terminal)
    ;   \+ ( peek(Next), { tag(Next, Tag), postposition_tag(Tag) } ),
        { plain(determiner, Key, [Sense], Terminal) }
    ).
terminal(Terminal) -->                                  % 식후에: listed only as an adverb
    [Word], { tag(Word, 'NNG'), key(Word, Key), \+ first_sense(Key, [noun, name, pron, bound, counter], _),
              senses(Key, [adv], Senses), Senses \== [] },
    marked(terminal{category:adverb, word:Key, senses:Senses}, Terminal).
terminal(Terminal) --> noun(Features), nominal(Features, Terminal).
terminal(Terminal) -->
    [Word], { tag(Word, Tag), key(Word, Key), modifier_senses(Tag, Key, Category, Senses) },
    (   { Category == noun }
    ->  nominal([kind=common, word=Key, senses=Senses], Terminal)
    ;   { Category == adverb }, peek(Next), { tag(Next, After), ( postposition_tag(After) ; After == 'VCP' ) }
    ->  marked(terminal{category:adverb, word:Key, senses:Senses}, Terminal)
    ;   { plain(Category, Key, Senses, Terminal) }
    ).
terminal(Terminal) -->
    [Other], { form(Other, Form), tag(Other, Tag) },
    (   { sub_atom(Tag, 0, 1, _, 'S') }
    ->  { Sense = sense(Form, name, [Form], anything, [literal]) }
    ;   { guessed_sense(Form, none, Sense) }
    ),
    (   { punctuation_tag(Tag) }
    ->  { plain(symbol, Form, [Sense], Terminal) }
    ;   nominal([kind=literal, word=Form, senses=[Sense]], Terminal)
    ).

nominal(Features, Terminal) -->
    { set(terminal{category:noun}, Features, Noun) },
    marked(Noun, Terminal).

plain(Category, Key, Senses,
      terminal{category:Category, word:Key, senses:Senses, marker:none, focus:[]}).

% A verbal noun that takes arguments as its verb would: 비행 중이다, 사용 가능하다, 개최 예정이다.
verbal_noun_phrase(Terminal) -->
    [Noun], ( [Marker], { tag(Marker, 'JKS') } ; [] ), [Aspect, Verb],
    { tag(Noun, 'NNG'), key(Aspect, Second), key(Verb, Third),
      memberchk(Second-Third-Operators,
                [ 중-이-[progressive], 예정-이-[scheduled], 가능-하-[can], 불가능-하-[can, not] ]),
      \+ tag(Verb, 'JKS'),
      key(Noun, Base), atom_concat(Base, 하, Key), senses(Key, [verb], Senses), Senses \== [] },
    inflection(terminal{category:predicate, word:Key, senses:Senses, operators:Operators, voiceless:true},
               Terminal).

modifier_senses(Tag, Key, Category, Senses) :-
    memberchk(Tag-Parts, [ 'MM'-[det, prefix, noun, adv], 'MAG'-[adv, noun, pron, det], 'MAJ'-[adv],
                           'IC'-[intj, adv, noun] ]),
    (   first_sense(Key, Parts, First)
    ->  sense_part(First, Part), senses(Key, [Part], All),
        partition([Sense]>>sense_role(Sense, hedge), All, Hedges, Others), append(Others, Hedges, Senses),
        memberchk(Part-Category, [ det-determiner, prefix-determiner, noun-noun, pron-noun, adv-adverb,
                                   intj-interjection ])
    ;   ( atom_concat(Root, 히, Key) ; atom_concat(Root, 이, Key) ),
        atom_concat(Root, 하, Stem), first_sense(Stem, [adj], Adjective)
    ->  Category = adverb, Senses = [Adjective]
    ).

punctuation(Terminal0, Terminal) -->
    [Mark], { form(Mark, Form), mark(Form, Kind), \+ has(Terminal0, category, symbol) },
    (   { Form == (-) } -> peek(Next), { same_word(Mark, Next), has(Terminal0, kind, name), tag(Next, 'NNP') }
    ;   []
    ),
    !,
    {   Kind == comma -> set(Terminal0, [comma=true], Terminal1)
    ;   Kind == list
    ->  (   has(Terminal0, marker, none) -> set(Terminal0, [marker=conjunction(and)], Terminal1)
        ;   Terminal1 = Terminal0
        )
    ;   add(Terminal0, stop, [Form], Terminal1)
    },
    punctuation(Terminal1, Terminal).
punctuation(Terminal, Terminal) --> [].

mark(',', comma). mark('，', comma). mark('、', comma).
mark(-, list). mark(/, list). mark('·', list). mark('ㆍ', list). mark('・', list).
mark(Form, stop) :-
    atom_chars(Form, Characters),
    forall(member(Character, Characters), memberchk(Character, ['.', ?, !, :, ;, '…', '。', '？', '！'])).
