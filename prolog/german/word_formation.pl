:- encoding(utf8).
:- module(german_word_formation,
          [ formed/2,                   % +Form, -Reading
            adjective_entry/2, adjective_reading/4, noun_reading/4, name_reading/4
          ]).
/** <module> Compounds and derived words

A compound is read as its last member, which decides its gender and its class. Its earlier `members` each have
`word`, `pos`, `senses`, and `span`, their characters within the word. A derived word borrows its
base's English.
*/
:- use_module('../meaning/features').
:- use_module(conjugation).
:- use_module(declension).
:- use_module(lexicon).
:- use_module(numbers).

%!  noun_reading(+Lemma, ?Cells, +Senses, -Reading) is det.
%   With Cells unbound, it may be in any.
noun_reading(Lemma, Cells, Senses, reading{cat:noun, pos:noun, kind:common, word:Lemma, cells:Cells,
                                           senses:Senses}) :-
    ( var(Cells) -> cells(all, [m, f, n, p], Cells) ; true ).

name_reading(Lemma, Ending, Senses, reading{cat:noun, pos:name, kind:name, word:Lemma, cells:Cells,
                                            senses:Senses}) :-
    Senses = [sense(_, _, _, _, Features)|_],
    (   Ending == s -> cells([gen], [m, f, n], Cells)
    ;   memberchk(plural, Features) -> cells(all, [p], Cells)
    ;   memberchk(guessed(_), Features) -> cells(all, [m, f, n, p], Cells)
    ;   cells(all, [m, f, n], Cells)
    ).

%!  adjective_reading(+Form, +Lemma, +Senses, -Reading) is det.
adjective_reading(Form, Lemma, Senses, reading{cat:adj, pos:adj, word:Lemma, senses:Senses, ending:Ending}) :-
    (   Form \== Lemma, ending_cells(Found, _), sub_atom(Form, _, _, 0, Found) -> Ending = Found
    ;   Ending = ''
    ).

%!  adjective_entry(+Form, -Reading) is nondet.
%   An adjective of the lexicon, or a participle of one of its verbs.
adjective_entry(Form, Reading) :-
    adjective_stem(Form, Stem, Degree, Ending),
    (   german_senses(Stem, adj, Senses), Features = [word=Stem]
    ;   Degree == positive, Ending \== '', once(verb_entry(Stem, Verb, participle, Senses)),
        Features = [word=Verb, pos=verb, verb_form=participle]
    ;   Degree == positive, atom_concat(Infinitive, d, Stem), member(Inflection, [infinitive, zu]),
        once(verb_entry(Infinitive, Verb, Inflection, Senses)),
        Features = [word=Verb, pos=verb, verb_form=ing]
    ),
    ( Degree == positive -> All = Features ; All = [degree=Degree|Features] ),
    set(reading{cat:adj, pos:adj, senses:Senses, ending:Ending}, All, Reading).

%!  formed(+Form, -Reading) is nondet.
%   The likeliest first.
formed(Form, Reading) :-
    sub_atom(Form, _, _, _, -), !, hyphenated(Form, Reading).
formed(Form, Reading) :-
    is_capitalised(Form), !,
    (   derived_noun(Form, Reading) ; compound(Form, entry, Reading) ; compound(Form, derived, Reading)
    ;   half_known(Form, Reading)
    ).
formed(Form, Reading) :-
    ( negated(Form, Reading) ; derived_adjective(Form, Reading) ; with_particle(Form, Reading)
    ; compound(Form, entry, Reading) ; compound(Form, derived, Reading)
    ).

% The longest head is tried first. A split into short words must be one that the lemmatiser knows,
% or every name would have one.
compound(Form, Source, Reading) :-
    atom_length(Form, Length), Last is Length - 3, between(2, Last, Cut),
    sub_atom(Form, Cut, _, 0, Tail), ( is_capitalised(Form) -> capitalised(Tail, Written) ; Written = Tail ),
    once(head(Source, Written, Head)),
    sub_atom(Form, 0, Cut, _, Front), once(members(Front, 0, Members)),
    ( ( Cut < 4 ; Length - Cut < 4 ) -> lemmatised(Form, _) ; true ),
    set(Head, [members=Members, span=Cut-Length], Reading).

% A long word that ends in a known noun is a compound of it, whatever comes first: "Chathaminseln".
half_known(Form, Reading) :-
    atom_length(Form, Length), Length > 9, Last is Length - 5, between(4, Last, Cut),
    sub_atom(Form, Cut, _, 0, Tail), capitalised(Tail, Written), once(head(entry, Written, Head)),
    sub_atom(Form, 0, Cut, _, Front), guessed_senses(Front, noun, shape, [], Senses),
    set(Head, [members=[reading{word:Front, pos:noun, senses:Senses, span:0-Cut}], span=Cut-Length], Reading).

head(entry, Form, Reading) :-
    (   is_capitalised(Form)
    ->  (   noun_entry(Form, Lemma, Cells, Senses), noun_reading(Lemma, Cells, Senses, Reading)
        ;   atom_length(Form, Length), Length > 4, german_senses(Form, name, Senses),
            name_reading(Form, '', Senses, Reading)
        )
    ;   adjective_entry(Form, Reading)
    ).
head(derived, Form, Reading) :-
    atom_length(Form, Length), Length > 4,
    (   is_capitalised(Form)
    ->  (   derived_noun(Form, Reading)
        ;   downcase_atom(Form, Lower), verb_entry(Lower, _, infinitive, Senses),
            noun_reading(Form, _, Senses, Reading)
        )
    ;   derived_adjective(Form, Reading)
    ).

members(Text, From, [Member]) :- member_reading(Text, From, Member).
members(Text, From, [Member|Members]) :-
    atom_length(Text, Length), Last is Length - 3, between(3, Last, Back), Cut is Length - Back,
    sub_atom(Text, 0, Cut, _, Front), once(member_reading(Front, From, Member)),
    sub_atom(Text, Cut, _, 0, Rest), Next is From + Cut, members(Rest, Next, Members).

member_reading(Text, From, reading{word:Word, pos:Part, senses:Senses, span:From-To}) :-
    atom_length(Text, Length), To is From + Length, downcase_atom(Text, Lower),
    (   cardinal(Lower, _) -> Word = Lower, Part = num, Senses = [sense(Word, num, [], number, [])]
    ;   combining_form(Lower, Part, Senses), Senses = [sense(Word, _, _, _, _)|_]
    ).

combining_form(Text, Part, Senses) :-
    member(Parts, [[noun, name], [adj, adv, prep]]),
    member(Link-Ending, [''-'', s-'', n-'', en-'', es-'', e-'', er-'', ''-e, ''-en, ns-'', s-e]),
    atom_concat(Stem, Link, Text), atom_length(Stem, Length),
    ( Ending == '' -> Length > 1 ; Length > 2 ),
    ( Plain = Stem ; Link \== '', without_umlaut(Stem, Plain) ), atom_concat(Plain, Ending, Word),
    ( Parts = [noun|_] -> capitalised(Word, Headword) ; Link == '', Ending \== en, Headword = Word ),
    member(Part, Parts), german_senses(Headword, Part, Senses).
combining_form(Text, verb, Senses) :-
    atom_length(Text, Length), Length > 2,
    member(Ending, [en, n, '']), atom_concat(Text, Ending, Infinitive),
    verb_entry(Infinitive, _, infinitive, Senses).
combining_form(Text, noun, Senses) :-
    atom_concat(Stem, s, Text), capitalised(Stem, Noun), derived_noun(Noun, Reading),
    has(Reading, senses, Senses).

% Between hyphens a member may be anything: "US-Dollar", "30-jährig".
hyphenated(Form, Reading) :-
    atomic_list_concat(Pieces, -, Form), append(Front, [Last], Pieces),
    (   Last == ''
    ->  atom_concat(Open, -, Form), piece_members(Open, Members, 0, _), append(Earlier, [Head], Members),
        has(Head, word, Word), has(Head, senses, Senses), has(Head, span, Span),
        noun_reading(Word, _, Senses, Noun), set(Noun, [members=Earlier, span=Span], Reading)
    ;   foldl(piece_members, Front, Lists, 0, Cut), append(Lists, Members),
        (   ( head(entry, Last, Head) ; formed(Last, Head) ) -> true
        ;   guessed_senses(Last, name, shape, [], Senses), name_reading(Last, '', Senses, Head)
        ),
        atom_length(Last, Length), value(Head, span, 0-Length, Span), value(Head, members, [], Inner),
        maplist(shifted(Cut), [reading{span:Span}|Inner], [Own|Later]), has(Own, span, Moved),
        append(Members, Later, All), set(Head, [members=All, span=Moved], Reading)
    ).

piece_members(Piece, Members, From, Next) :-
    atom_length(Piece, Length), To is From + Length, Next is To + 1,
    (   Length > 2, \+ upcase_atom(Piece, Piece), member_reading(Piece, From, Member) -> Members = [Member]
    ;   Length > 8, members(Piece, From, Members) -> true
    ;   ( atom_number(Piece, _) -> Part = num ; Part = name ),
        ( german_senses(Piece, Part, Senses) -> true ; guessed_senses(Piece, Part, shape, [], Senses) ),
        Members = [reading{word:Piece, pos:Part, senses:Senses, span:From-To}]
    ).

shifted(By, Member0, Member) :-
    has(Member0, span, Start-End), From is Start + By, To is End + By, set(Member0, [span=From-To], Member).

derived_noun(Form, Reading) :-
    member(Ending, ['', en, n, s, in, innen]), atom_concat(Lemma, Ending, Form), downcase_atom(Lemma, Lower),
    base(noun, Lower, Gender, Borrowed), guessed_senses(Lemma, noun, suffix, Borrowed, Senses),
    ( Ending == '', Gender == f -> Slots = [f] ; Ending == in -> Slots = [f] ; Slots = [Gender, p] ),
    cells(all, Slots, Cells), noun_reading(Lemma, Cells, Senses, Reading).

derived_adjective(Form, reading{cat:adj, pos:adj, word:Stem, senses:Senses, ending:Ending}) :-
    adjective_stem(Form, Stem, _, Ending),
    (   base(adj, Stem, _, Borrowed)
    ;   member(Suffix, [los, frei]), atom_concat(Front, Suffix, Stem), combining_form(Front, noun, Having),
        maplist(denied(without), Having, Borrowed)
    ),
    guessed_senses(Stem, adj, suffix, Borrowed, Senses).

base(Part, Word, Gender, Senses) :-
    table_row(german_suffix(Part, Gender, Suffix, BasePart, Written)), atom_concat(Stem, Suffix, Word),
    atom_length(Stem, Length), Length > 2, ( Plain = Stem ; without_umlaut(Stem, Plain) ),
    ( Written == (-) -> Base = Plain ; atom_concat(Plain, Written, Base) ),
    (   BasePart == verb -> verb_entry(Base, _, infinitive, Senses)
    ;   BasePart == adj -> german_senses(Base, adj, Senses)
    ;   capitalised(Base, Headword), german_senses(Headword, BasePart, Senses)
    ).

negated(Form, reading{cat:adj, pos:adj, word:Lemma, senses:Senses, ending:Ending}) :-
    atom_concat(un, Rest, Form),
    (   ( adjective_entry(Rest, Base) ; derived_adjective(Rest, Base) )
    ->  has(Base, senses, Positive), has(Base, ending, Ending)
    ;   verb_entry(Rest, _, participle, Positive), Ending = ''
    ),
    atom_concat(Lemma, Ending, Form), maplist(denied(not), Positive, Denied),
    guessed_senses(Lemma, adj, prefix, Denied, Senses).

denied(Negator, sense(Lemma, Part, English, Class, Features), sense(Lemma, Part, Denied, Class, Features)) :-
    findall(Phrase, ( member(Word, English), words(Phrase, [Negator, Word]) ), Denied).

% A particle before a verb that the lexicon has without it.
with_particle(Form, reading{cat:verb, pos:verb, word:Lemma, senses:Senses, inflections:Inflections}) :-
    bagof(Inflection, separable_form(Form, Particle, Base, Inflection), Inflections),
    german_senses(Base, verb, Borrowed), atom_concat(Particle, Base, Lemma),
    guessed_senses(Lemma, verb, particle, Borrowed, Senses).
