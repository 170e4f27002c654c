:- encoding(utf8).
:- module(markers, [marked//2, particles//0]).
/** <module> What follows a noun: plural, postpositions, and nouns of place and time

They come to one `marker` and a list `focus`. A marker is case(Slot), relation(Meaning),
modifier(Meaning) where it can only modify a noun, locative(Meaning) where it may do either,
conjunction(Meaning), `complement` before the copula, or `none`. Under another marker, the meaning of a
noun of time is the feature `inner`.
*/
:- use_module('../../lexicon', [in_group/2]).
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module(stream).
:- use_module(patterns).

%!  marked(+Terminal0, -Terminal)// is det.
marked(Terminal0, Terminal) -->
    plural(Terminal0, Terminal1),
    postpositions(Terminal1, none, Marker0, Stacked),
    { (   selectchk(inner(Meaning), Stacked, Focus) -> set(Terminal1, [inner=Meaning], Noun)
      ;   Focus = Stacked, Noun = Terminal1
      ),
      free_choice(Marker0, Focus, Noun, Marker1, Terminal3) },
    before_copula(Marker1, Marker, Terminal3, Terminal2),
    { set(Terminal2, [marker=Marker, focus=Focus], Terminal) }.

% 나 and 든지 join nothing after a question word (누구나, anyone) or a number (일곱 번이나).
free_choice(Marker, Focus, Terminal0, Plain, Terminal) :-
    has(Terminal0, senses, [Sense|_]),
    (   sense_role(Sense, wh),
        ( memberchk(Marker, [conjunction(or), conjunction(whichever)]) -> Plain = none
        ; memberchk(any, Focus), Plain = Marker )
    ->  set(Terminal0, [free_choice=true], Terminal)
    ;   Terminal = Terminal0,
        (   Marker == conjunction(or), ( has(Terminal0, kind, quantity) ; has(Terminal0, category, adverb) )
        ->  Plain = none
        ;   Plain = Marker
        )
    ).

plural(Terminal0, Terminal) -->
    [Suffix], { key(Suffix, Key), tag(Suffix, 'XSN'), memberchk(Key, [들, 님]) },
    !,
    { Key == 들 -> set(Terminal0, [plural=true], Terminal1) ; Terminal1 = Terminal0 },
    plural(Terminal1, Terminal).
plural(Terminal, Terminal) --> [].

postpositions(Host, Marker0, Marker, Focus) -->
    peek(First), { can_mark(First) },
    pattern(postposition, Meaning0, Morphemes),
    { last(Morphemes, Last), \+ own_noun(First, Marker0, Host) },
    complete(Meaning0, Morphemes, Last),
    {   Marker0 == none -> true
    ;   tag(First, Tag),
        ( postposition_tag(Tag) ; Meaning0 = locative(_), Marker0 = locative(_) ; Meaning0 = focus(_) )
    },
    { by_tag(Meaning0, Morphemes, Meaning),
      stacked(Marker0, Meaning, Marker1, Focus, More) },
    !,
    (   { Meaning = focus(Name), memberchk(Name, [topic, also]) }
    ->  { Marker = Marker1, More = [] }, particles
    ;   postpositions(Host, Marker1, Marker, More)
    ).
postpositions(Host, Marker0, Marker, Focus) -->
    [Unlisted], { tag(Unlisted, Tag), postposition_tag(Tag) },
    !,
    postpositions(Host, Marker0, Marker, Focus).
postpositions(_, Marker, Marker, []) --> [].

% The 등 of 가방을 등에 is a back, and the 시 after a name is a city.
own_noun(Morpheme, Marker, Host) :-
    key(Morpheme, Key),
    (   Key == 등 -> memberchk(Marker, [case(obj), case(가), case(의)])
    ;   Key == 시 -> has(Host, kind, name)
    ;   Key == 전, tag(Morpheme, 'XSN')
    ).

%!  particles// is det.
%   Skips what is left of a word's function morphemes.
particles --> [Particle], { tag(Particle, Tag), ( postposition_tag(Tag) ; ending_tag(Tag) ) }, !, particles.
particles --> [].

can_mark(Morpheme) :-
    tag(Morpheme, Tag),
    (   postposition_tag(Tag) -> true
    ;   memberchk(Tag, ['NNG', 'NNB', 'XSN', 'VCP', 'VA', 'MAJ']) -> true
    ;   Tag == 'VV' -> key(Morpheme, Key), memberchk(Key, [대하, 빼])
    ;   Tag == 'MAG', key(Morpheme, Key), \+ memberchk(Key, [안, 더, 가까이])
    ).

% A pattern that begins or ends in a content word is only a postposition where that word could not
% be taken at face value.
complete(Meaning, [First|Others], Last) -->
    { tag(First, FirstTag), tag(Last, LastTag) },
    (   { postposition_tag(FirstTag), postposition_tag(LastTag) }
    ->  { forall(member(M, Others), \+ tag(M, 'NP')) },
        \+ ( { Others = [_, _|_] }, peek(Next), { continues(Meaning, Last, Next), key(Next, 하) } )
    ;   { \+ ( Others == [], memberchk(FirstTag, ['VCP', 'VA']) ),
          \+ ( Meaning = case(Slot), Others == [], \+ memberchk(Slot, [보다, 부터, 에서]) ),
          \+ ( Meaning = conjunction(_), memberchk(FirstTag, ['NNG', 'XSN', 'VCP']),
               \+ ( FirstTag == 'VCP', key(Last, Key), memberchk(Key, [자, 나, 든, 든지]) ) ),
          \+ ( Meaning = focus(Focus), Focus \== and_others, Focus \== each, Focus \== only,
               memberchk(FirstTag, ['NNG', 'NNB', 'XSN']) ) },
        \+ ( peek(Next), { continues(Meaning, Last, Next) } )
    ).

continues(_, Last, Next) :-
    same_word(Last, Next), tag(Next, Tag), memberchk(Tag, ['XSV', 'XSA', 'XSN', 'NNG', 'EP']),
    \+ key(Next, 쯤).
continues(relation(_), Last, Next) :-
    key(Last, Own), sub_atom(Own, _, 1, 0, 로), tag(Next, Tag), memberchk(Tag, ['VV', 'VX']), key(Next, Key),
    memberchk(Key, [하, 삼]).
continues(_, Last, _) :- tag(Last, Tag), memberchk(Tag, ['VV', 'VA', 'VX']).
continues(Meaning, Last, Next) :-
    tag(Last, 'EC'),
    (   tag(Next, 'VX')
    ;   Meaning == relation(with), key(Next, Key), memberchk(Key, [있, 오, 가, 다니, 싶, 계시])
    ).
continues(focus(topic), Last, Next) :- key(Last, 란), key(Next, 것).
continues(conjunction(whichever), _, Next) :- key(Next, 아니), !.
continues(relation(regarding), Last, Next) :- key(Last, 관련), \+ tag(Next, 'SP'), !.
continues(modifier(called), _, Next) :- key(Next, Key), ( Key == 것 ; in_group(Key, content_noun) ), !.
continues(modifier(from), _, Next) :- tag(Next, Tag), ( postposition_tag(Tag) ; Tag == 'VCP' ).
continues(locative(Meaning), _, Next) :-
    tag(Next, Tag), memberchk(Tag, ['JKS', 'JKO', 'JKC']), Meaning \== around_time.

by_tag(case(와), [Morpheme], conjunction(and)) :- tag(Morpheme, 'JC'), !.
by_tag(Meaning, _, Meaning).

%!  stacked(+Marker0, +Meaning, -Marker, -Focus, ?Rest) is semidet.
stacked(Marker, focus(plain), Marker, Focus, Focus) :- !.
stacked(conjunction(and), focus(Name), case(와), [Name|Focus], Focus) :- !.
stacked(locative(Meaning), focus(Name), relation(Meaning), [Name|Focus], Focus) :- !.
stacked(Marker, focus(Name), Marker, [Name|Focus], Focus) :- !.
stacked(none, Marker, Marker, Focus, Focus) :- !.
stacked(Inner, case(의), modifier(Meaning), Focus, Focus) :- !, inner_meaning(Inner, Meaning).
stacked(locative(at_the_time_of), Marker, Marker, Focus, Focus) :-
    memberchk(Marker, [relation(until), case(부터)]), !.
stacked(locative(Meaning), Outer, Marker, [inner(Meaning)|Focus], Focus) :-           % 3년 전보다
    memberchk(Meaning, [before, after, at_the_time_of]),
    (   memberchk(Outer, [case(보다), case(와), relation(compared_to), relation(unlike)]) -> Marker = Outer
    ;   Meaning-Outer == before-case(부터), Marker = Outer
    ),
    !.
stacked(locative(Meaning), case(Slot), relation(Meaning), Focus, Focus) :-
    memberchk(Slot, [에, 에서, 로, 부터]), !.
stacked(locative(around_time), Marker, Marker, Focus, Focus) :- !.
stacked(locative(Meaning), relation(Outer), relation(Meaning), Focus, Focus) :-
    memberchk(Outer, [until, from]), !.
stacked(relation(until), case(Slot), case(Slot), [even|Focus], Focus) :- !.
stacked(Marker, conjunction(Link), Marker, [any|Focus], Focus) :-
    memberchk(Link, [or, whichever]), Marker \= conjunction(_), !.
stacked(case(_), relation(until), relation(until), Focus, Focus) :- !.
stacked(case(Slot), conjunction(_), case(Slot), Focus, Focus) :- !.
stacked(Marker, case(_), Marker, Focus, Focus).

inner_meaning(case(Slot), Slot).
inner_meaning(conjunction(_), 와).
inner_meaning(relation(Meaning), Meaning).
inner_meaning(locative(Meaning), Meaning).

before_copula(Marker, complement, Terminal0, Terminal) -->
    peek(Next), { tag(Next, 'VCP') },
    !,
    { Marker \== none, inner_meaning(Marker, Meaning)
    ->  set(Terminal0, [relation=Meaning], Terminal)
    ;   Terminal = Terminal0
    }.
before_copula(Marker, Marker, Terminal, Terminal) --> [].
