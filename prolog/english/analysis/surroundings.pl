:- encoding(utf8).
:- module(english_surroundings, [with_surroundings/2]).
/** <module> What lies beyond the buffer

The parser undoes nothing, so each terminal is told what follows it in its sentence.

  | verbs    | how many finite verbs, from here on, no conjunction or relative has claimed               |
  | opens    | `subject` if it is one; `clause` if one starts here; predicate(Forms) for a verb, or for  |
  |          | adverbs before a verb; else `nothing`                                                     |
  | list     | true where more members of a list follow it                                               |
  | heads_subject | on an -ing form or an infinitive that no other subject follows                   |
  | reporter | true on the first word of a closing "he said" or "said John"                              |
*/
:- use_module('../../meaning/features').
:- use_module(lexicon).
:- use_module(words).

%!  with_surroundings(+Terminals0, -Terminals) is det.
with_surroundings(Terminals0, Terminals) :- surrounded(Terminals0, false, Terminals).

% AfterVerb says that the clause being read has had its finite verb.
surrounded([], _, []).
surrounded([Terminal0|Later0], Before, Terminals) :-
    ( stopped(Terminal0) -> AfterVerb = false ; AfterVerb = Before ),
    after_verb(Terminal0, Later0, AfterVerb, Next), surrounded(Later0, Next, Later),
    ( Later = [First|_], \+ stopped(First) -> Rest = Later ; Rest = [] ),
    (   subordinating(Terminal0, Rest, AfterVerb, Opener0, Subject0)
    ->  told(Subject0, Rest, false, Subject), told(Opener0, [Subject|Rest], AfterVerb, Opener),
        Terminals = [Opener, Subject|Later]
    ;   told(Terminal0, Rest, AfterVerb, Terminal), Terminals = [Terminal|Later]
    ).

stopped(Terminal) :- has(Terminal, pause, Mark), stop_mark(Mark).

after_verb(Terminal, Later, Before, After) :-
    has(Terminal, category, Category),
    (   Category == verb, has(Terminal, forms, [Form|_]), memberchk(Form, [finite, bare])
    ->  ( in(Terminal, takes_clause), Later = [Next|_], bare_noun(Next) -> After = saying ; After = true )
    ;   memberchk(Category, [subordinator, that]) -> After = false
    ;   After = Before
    ).

% "after the war ended": what was read as a preposition opens a clause.
subordinating(Terminal0, Rest, AfterVerb, Opener, Subject) :-
    has(Terminal0, preposition, Word), has(Terminal0, category, noun),
    word_facts(Word, Facts), memberchk(preposition_or_subordinator, Facts),
    has(Terminal0, node, Node0), verb_follows(Terminal0, Rest),
    ( AfterVerb \== false ; has(Node0, person, _) ; Rest = [Next|_], has(Next, verbs, Verbs), Verbs >= 2 ),
    !,
    unset(Node0, preposition, Node1), del_dict(start, Node1, From, Node),
    atom_length(Word, Length), To is From + Length, has(Node, id, Id), has(Node, at, At),
    word_node(token{form:Word, lemma:Word, id:Id, at:At, from:From, to:To}, modifier, conj, [], Own),
    carry([pause, conjunction, quote], Terminal0,
          terminal{category:subordinator, node:Own, word:Word, label:Word, facts:Facts}, Opener),
    foldl([Feature, T0, T]>>unset(T0, Feature, T), [pause, conjunction, quote, preposition], Terminal0, Plain),
    set(Plain, [node=Node], Subject).

told(Terminal0, Rest, AfterVerb, Terminal) :-
    (   Rest = [Next|_] -> has(Next, unclaimed, Ahead) ; Ahead = 0 ),
    has(Terminal0, category, Category),
    (   Category == verb, counts(Terminal0, AfterVerb) -> Verbs is Ahead + 1 ; Verbs = Ahead ),
    ( opens(Category, Terminal0, Rest, Ahead, Found) -> Opens = Found ; Opens = nothing ),
    ( AfterVerb \== false, reporter(Terminal0, Rest) -> Reporter = true ; Reporter = false ),
    (   Verbs > 0, ( Reporter == true ; claims(Category, Terminal0, Opens, Rest, AfterVerb) )
    ->  Unclaimed is Verbs - 1
    ;   Unclaimed = Verbs
    ),
    ( list_follows(Category, Rest) -> List = true ; List = false ),
    (   Opens = predicate([Form|_]), memberchk(Form, [ing, infinitive]), Ahead > 0, verb_before_subject(Rest)
    ->  Own = [heads_subject=true]
    ;   Opens = predicate([finite, participle|_]), Ahead > 0, verb_before_subject(Rest)
    ->  Own = [verb_follows=true]
    ;   Own = []
    ),
    set(Terminal0, [verbs=Verbs, unclaimed=Unclaimed, opens=Opens, list=List, reporter=Reporter|Own], Terminal).

verb_before_subject([Next|Rest]) :-
    (   finite_next(Next), has(Next, verbs, 1) -> true
    ;   \+ ( has(Next, opens, Opens), Opens \== nothing, has(Next, pause), \+ has(Next, conjunction) ),
        \+ ( has(Next, opens, subject), personal(Next), has(Next, verbs, 1) ), verb_before_subject(Rest)
    ).

counts(Verb, AfterVerb) :-
    has(Verb, forms, [Form|_]),
    ( Form == finite -> true ; Form == bare, ( AfterVerb == false ; has(Verb, pause) ) ).

claims(Category, Terminal, Opens, Rest, AfterVerb) :-
    (   memberchk(Category, [subordinator, that, wh])
    ->  Rest = [Next|_], has(Next, opens, Following),
        ( Following = predicate([Form|_]) -> Form == finite ; Following \== nothing ),
        \+ ( Category == wh, asks(Rest) )
    ;   has(Terminal, conjunction)
    ->  (   Opens = predicate([Form|_]) -> memberchk(Form, [finite, bare])
        ;   Opens \== nothing, ( AfterVerb == true -> true ; AfterVerb == saying, has(Terminal, pause) )
        )
    ;   Category == verb, in(Terminal, takes_clause), Rest = [Next|_], ( has(Next, opens, subject) ; has(Next, heads_subject) ),
        \+ has(Next, conjunction), ( has(Next, pause) -> has(Next, quote, opening) ; true )
    ).

asks([First|Rest]) :- ( Verb = First ; Rest = [Verb|_] ), has(Verb, node, Node), has(Node, inverted), !.

opens(verb, Verb, _, _, predicate(Forms)) :- \+ has(Verb, preposition), has(Verb, forms, Forms).
opens(adverb, _, [Next|_], _, Opens) :- opens_after_adverbial(Next, Opens).
opens(interjection, _, [Next|_], _, Opens) :- opens_after_adverbial(Next, Opens).
opens(noun, Noun, Rest, _, subject) :- \+ has(Noun, preposition), verb_follows(Noun, Rest).
opens(noun, Noun, [Next|_], _, clause) :-
    ( has(Noun, preposition) ; in(Noun, time_noun) ), opens_after_adverbial(Next, clause).
opens(subordinator, _, [Next|_], Ahead, clause) :- ( has(Next, opens, subject) -> Ahead > 1 ; Ahead > 0 ).

opens_after_adverbial(Next, Opens) :-
    \+ has(Next, conjunction), has(Next, opens, Own), ( Own == subject -> Opens = clause ; Opens = Own ).

bare_noun(Terminal) :- has(Terminal, category, noun), \+ has(Terminal, preposition).

% A finite verb follows the noun, after whatever modifies it.
verb_follows(Noun, Rest) :-
    has(Noun, node, Node),
    (   ( has(Node, person, _) ; has(Node, existential) )
    ->  \+ object_form(Node), Rest = [Next|_], \+ has(Next, pause),
        ( has(Next, conjunction) -> bare_noun(Next), has(Next, opens, subject) ; finite_next(Next) )
    ;   verb_after_modifiers(Rest)
    ).

object_form(Pronoun) :-
    has(Pronoun, form, Form), downcase_atom(Form, Low), memberchk(Low, [me, him, her, us, them]).

finite_next(Next) :- has(Next, opens, predicate([finite|_])), \+ has(Next, conjunction).

verb_after_modifiers([Next|Rest]) :-
    has(Next, category, Category), has(Next, verbs, Verbs), Verbs > 0,
    (   has(Next, pause)
    ->  \+ has(Next, conjunction), \+ has(Next, opens, subject), \+ finite_next(Next),
        ( has(Next, list, true), Category == noun, verb_after_list(Rest) -> true ; verb_after_comma(Rest) )
    ;   finite_next(Next) -> true
    ;   has(Next, conjunction) -> Category == noun, \+ personal(Next), verb_after_modifiers(Rest)
    ;   has(Next, preposition) -> verb_after_modifiers(Rest)
    ;   memberchk(Category, [that, wh]) -> has(Next, unclaimed, Left), Left > 0, in_relative(Next)
    ;   Category == verb -> has(Next, forms, [Form|_]), Form \== bare, verb_after_phrase(Rest)
    ;   memberchk(Category, [adverb, adjective]) -> verb_after_modifiers(Rest)
    ).

in_relative(Opener) :- ( has(Opener, category, that) ; in(Opener, relative) ), !.
personal(Terminal) :- has(Terminal, node, Node), has(Node, person, _), \+ has(Node, word, 'I').

verb_after_phrase([Next|Rest]) :-
    ( bare_noun(Next), \+ has(Next, pause) -> verb_after_modifiers(Rest) ; verb_after_modifiers([Next|Rest]) ).

verb_after_list([Next|Rest]) :-
    has(Next, category, noun), ( has(Next, conjunction) -> verb_after_modifiers(Rest) ; verb_after_list(Rest) ).

verb_after_comma([Next|Rest]) :- ( has(Next, pause) -> finite_next(Next) ; verb_after_comma(Rest) ).

list_follows(verb, [Next|Rest]) :- !,
    (   has(Next, opens, predicate(_)), ( has(Next, conjunction) ; has(Next, pause) )
    ->  ( has(Next, conjunction) -> true ; has(Next, list, true) )
    ;   \+ has(Next, opens, subject), list_follows(verb, Rest)
    ).
list_follows(Category, [Next|Rest]) :-
    (   has(Next, conjunction, Word)
    ->  \+ memberchk(Word, [but, so]), has(Next, category, Category), \+ has(Next, preposition)
    ;   has(Next, pause, ',')
    ->  ( has(Next, word, Word), memberchk(Word, [etc, 'etc.']) -> true
        ; has(Next, category, Category), \+ has(Next, preposition), has(Next, list, true) )
    ;   has(Next, preposition), Category == noun, list_follows(Category, Rest)
    ).

reporter(Terminal, Rest) :-
    ( has(Terminal, pause) ; has(Terminal, quote, closing) ), \+ has(Terminal, conjunction),
    (   reports(Terminal)
    ->  has(Terminal, quote, closing), Rest = [Next|_], bare_noun(Next)
    ;   bare_noun(Terminal), ( has(Terminal, quote, closing) -> Speech = closed ; Speech = open ),
        reporting_verb(Speech, Rest)
    ).

reports(Verb) :- has(Verb, category, verb), has(Verb, forms, Forms), memberchk(finite, Forms), in(Verb, reporting).

reporting_verb(Speech, [Next|Rest]) :-
    (   reports(Next)
    ->  \+ has(Next, conjunction), nothing_said(Next, Rest)
    ;   \+ has(Next, category, verb), ( has(Next, opens, subject) -> Speech == closed ; true ),
        reporting_verb(Speech, Rest)
    ).

nothing_said(_, []).
nothing_said(Verb, [Next|_]) :-
    (   has(Next, pause) -> \+ has(Next, quote, opening)
    ;   has(Next, verbs, 0), ( bare_noun(Next) -> ( has(Verb, word, tell) ; in(Next, time_noun) ) ; true ),
        \+ has(Next, category, verb), \+ has(Next, category, wh)
    ).
