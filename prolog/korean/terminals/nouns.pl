:- encoding(utf8).
:- module(korean_nouns,
          [ noun//1,                    % -Features
            relational_adjective//2,    % -Key, -Sense
            guessed_sense/3             % +Form, +Hint, -Sense
          ]).
/** <module> Nouns as terminals

Adjacent morphemes are rejoined wherever the dictionary has them as one word or term, longest first.
What it lacks is left as a compound, taken apart at an affix, or guessed.
*/
:- use_module('../../lexicon', [name_spelled/3]).
:- use_module('../../meaning/senses').
:- use_module('../unknown_words').
:- use_module(stream).

%!  noun(-Features)// is semidet.
noun(Features, Stream0, Stream) :-
    plain_noun(Plain, Stream0, Stream1),
    (   regnal(Plain, Features, Stream1, Stream) -> true
    ;   Plain = [kind=pronoun, word=이들|_] -> Stream = Stream1, Features = [several=true|Plain]
    ;   Stream = Stream1, ( gloss(Stream0, Stream, Gloss) -> Features = [gloss=Gloss|Plain]
                          ; Features = Plain )
    ).

% 엘리자베스 2세 is a queen, and not a child.
regnal([kind=name, word=Name, senses=[sense(_, name, Words, Class, Features)|_]],
       [kind=name, word=Key, senses=[sense(Key, name, Numbered, full_name, Kept)]]) -->
    [Digits, Counter],
    { key(Counter, 세), tag(Digits, 'SN'), form(Digits, Form), atom_number(Form, Number), integer(Number),
      nth1(Number, ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII', 'XIII', 'XIV',
                    'XV', 'XVI'], Roman),
      ( Class == anything ; is_a(Class, human) ), atomic_list_concat([Name, ' ', Form, 세], Key),
      append(Words, [Roman], Numbered), exclude(==(literal), Features, Kept) }.

% The noun's last morpheme has a bracket of English words, which are not initials.
gloss([Morpheme|Stream0], Stream, Gloss) :-
    (   same_term(Stream0, Stream)
    ->  note(Morpheme, bracket(_, Inside)), forall(member(Item, Inside), tag(Item, 'SL')),
        foreign_text(Inside, Gloss), \+ upcase_atom(Gloss, Gloss)
    ;   gloss(Stream0, Stream, Gloss)
    ).

plain_noun([kind=name, word=Key, senses=[sense(Key, name, [English], Class, [literal|Features])]]) -->
    [Name], { note(Name, respelled(English)) }, !,
    { key(Name, Key),
      (   first_sense(Key, [name], Known)
      ->  sense_class(Known, Class), include(sense_feature(Known), [the, male, female], Features)
      ;   Class = anything, Features = []
      ) }.
plain_noun([kind=literal, word=Text, senses=[sense(Text, name, [Text], Class, [literal|Sex])]]) -->
    latin(Text), !,
    {   atomic_list_concat([First|_], ' ', Text), name_spelled(First, Class, Features),
        is_a(Class, personal_name)
    ->  intersection([male, female], Features, Sex)
    ;   Class = anything, Sex = []
    }.
plain_noun([kind=Kind, word=Key, senses=Senses]) -->
    joined(term_tag, Key, [First|Others]),
    { \+ ( member(Other, Others), note(Other, respelled(_)) ), noun_senses(Key, First, Others, Senses),
      Senses = [Sense|_], sense_kind(Sense, Kind) },
    \+ ( { Others \== [] }, peek(Next), { makes_predicate(Next) } ),
    !.
plain_noun([kind=Kind, word=Key, senses=Senses]) -->
    [Hanja], { tag(Hanja, 'SH'), form(Hanja, Form), hanja_reading(Form, Key) }, !,
    { senses(Key, [noun, name], Known), Known = [Sense|_]
    ->  Senses = Known, sense_kind(Sense, Kind)
    ;   guessed_sense(Key, none, Guess), Senses = [Guess], Kind = name
    }.
plain_noun([kind=common, word=Key, senses=[Sense]]) -->
    [Root], { key(Root, Key), tag(Root, 'XR'), atom_concat(Key, 하, Stem),
              first_sense(Stem, [adj], sense(_, _, Template, Class, _)), !,
              include(atom, Template, Words), Sense = sense(Key, noun, Words, Class, [mass]) }.
plain_noun([kind=Kind, word=Key, senses=[Sense]]) -->
    [Unknown], { tag(Unknown, Tag), noun_tag(Tag), key(Unknown, Key) },
    (   peek(Next), { key(Next, Title), first_sense(Title, [bound, noun], Following),
                      sense_is_any(Following, [title, occupation]) }
    ->  { Hint = person }
    ;   { Hint = none }
    ),
    { guessed_sense(Key, Hint, Sense), sense_kind(Sense, Kind) }.

term_tag(Tag) :- noun_tag(Tag), !.
term_tag('MM').

makes_predicate(Morpheme) :- tag(Morpheme, Tag), memberchk(Tag, ['XSV', 'XSA']).

% A run of Latin words stays as it was written.
latin(Text) -->
    [First], { tag(First, 'SL'), form(First, Start) },
    more_latin(First, Start, Text).

more_latin(Previous, Start, Text) -->
    [Next],
    { \+ note(Previous, bracket(_, _)), span(Previous, Span), span(Next, Span),
      tag(Next, Tag), form(Next, Form), latin_continues(Tag, Form, Previous, Next) },
    \+ ( { Tag == 'SN' }, peek(Counter), { same_word(Next, Counter), tag(Counter, T), noun_tag(T) } ),
    !,
    { same_word(Previous, Next) -> atom_concat(Start, Form, Longer)
    ; atomic_list_concat([Start, Form], ' ', Longer)
    },
    more_latin(Next, Longer, Text).
more_latin(_, Text, Text) --> [].

latin_continues('SL', _, _, _).
latin_continues('SN', _, _, _).
latin_continues('SW', _, _, _).
latin_continues(_, Form, Previous, Next) :- memberchk(Form, [-, /, '\'', '’']), same_word(Previous, Next).

noun_senses(Key, Morpheme, [], Senses) :- !,
    tag(Morpheme, Tag),
    parts_for_tag(Tag, Parts),
    senses(Key, Parts, Found),
    (   Tag \== 'NP', Found = [_|_], first_sense(Key, [pron], Grammatical),
        sense_feature(Grammatical, role([Role|_])),
        memberchk(Role, [partitive, reflexive, emphatic, wh, indefinite, negative])
    ->  Senses = [Grammatical]
    ;   Found = [First|_], sense_part(First, Part), closed_class(Part)
    ->  senses(Key, [Part], Senses)
    ;   exclude(closed_sense, Found, Senses)
    ).
noun_senses(Key, First, Others, Senses) :-
    senses(Key, [pron], Pronouns),
    ( Pronouns == [] -> senses(Key, [noun, name], Senses) ; Senses = Pronouns ),
    Senses = [Sense|_],
    last(Others, Last),
    (   same_word(First, Last) -> true
    ;   sense_feature(Sense, words(_)) -> true
    ;   forall(member(Part, [First|Others]), ( key(Part, Text), atom_length(Text, Length), Length > 1 ))
    ).

parts_for_tag('NNG', [noun, name, pron, bound, counter, suffix]).
parts_for_tag('NNP', [name, noun, pron]).
parts_for_tag('NNB', [bound, counter, noun, suffix]).
parts_for_tag('NP', [pron, noun]).
parts_for_tag('NR', [pron, noun]).
parts_for_tag('XR', [noun]).
parts_for_tag('XSN', [suffix, bound, noun]).
parts_for_tag('XPN', [prefix, noun]).

closed_class(Part) :- memberchk(Part, [pron, bound, counter, suffix, prefix]).
closed_sense(Sense) :- sense_part(Sense, Part), closed_class(Part).

sense_kind(Sense, Kind) :-
    sense_part(Sense, Part),
    (   Part == name -> Kind = name ; Part == pron -> Kind = pronoun ; Kind = common ).

%!  guessed_sense(+Form, +Hint, -Sense) is det.
guessed_sense(Form, Hint, sense(Form, Part, Words, Class, [guessed(How)])) :-
    guess_english(Form, Hint, English, Class, How),
    atomic_list_concat(Words, ' ', English),
    (   How == loanword -> Part = noun ; Part = name ).

%!  relational_adjective(-Key, -Sense)// is semidet.
%   A noun and 적.
relational_adjective(Key, Sense) -->
    joined(noun_tag, Key, Morphemes),
    { atom_concat(Noun, 적, Key), Noun \== '', Morphemes = [First|_], last(Morphemes, Last),
      same_word(First, Last), adjective_in_적(Noun, Key, Morphemes, Sense) },
    !.

adjective_in_적(Noun, Key, _, sense(Key, adj, Words, domain, [])) :-
    senses(Noun, [noun, name], Senses),
    member(Sense, Senses), sense_feature(Sense, 적(English)), !,
    atomic_list_concat(Words, ' ', English).
adjective_in_적(_, Key, _, sense(Key, adj, Words, domain, [])) :-      % 사적 is also a historic site
    senses(Key, [noun], Senses), member(Sense, Senses), sense_feature(Sense, mod(English)), !,
    atomic_list_concat(Words, ' ', English).
adjective_in_적(Noun, Key, [_, _|_], sense(Key, adj, Words, domain, [])) :-
    atom_length(Noun, Length), Length > 1,
    (   first_sense(Key, [noun, det], Sense) -> sense_template(Sense, Words)
    ;   first_sense(Noun, [noun, name], Sense),
        (   sense_feature(Sense, mod(English)) -> atomic_list_concat(Words, ' ', English)
        ;   sense_template(Sense, Words)
        )
    ).
