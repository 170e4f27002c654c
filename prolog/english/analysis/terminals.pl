:- encoding(utf8).
:- module(english_terminals, [word_terminals/2]).
/** <module> Words to terminals

A terminal is a small phrase that needs no attachment decided: a noun group, a verb group, an adjective or an
adverb. What only links it to the rest is folded into it, as a Korean postposition is, so that the parser's
three cells see far.

  | category    | noun, verb, adjective, adverb, interjection, subordinator, that, wh, preposition, symbol |
  | node        | the frame that it makes; `word` and `facts` are its head's                               |
  | forms       | of a verb: those that it could have, the likeliest first                                 |
  | preposition | before it, as is `conjunction`, and `pause`, the mark that stands before them both       |
  | quote       | `opening` or `closing`, where a quotation mark stands before it                          |
*/
:- use_module('../../meaning/features').
:- use_module(lexicon).
:- use_module(noun_groups).
:- use_module(numbers).
:- use_module(verb_groups).
:- use_module(words).

%!  word_terminals(+Words, -Terminals) is det.
word_terminals(Words, Terminals) :- terminals(Words, start, links{}, Terminals).

% Last is the terminal before, or `start`. Links has the features that the next one will get.
terminals([], _, _, []).
terminals([Word0|Later], Last, Links0, Terminals) :-
    in_context(Last, Links0, Word0, Word),
    (   has(Word, quote, Quote) -> set(Links0, [quote=Quote], Links1) ; Links1 = Links0 ),
    (   link(Word, Later, Last, Links1, Links)
    ->  ( has(Links, pause, Mark), stop_mark(Mark) -> Before = start ; Before = Last ),
        terminals(Later, Before, Links, Terminals)
    ;   once(group(place(Last, Links1), [First0|Others], [Word|Later], Rest)),
        put_dict(Links1, First0, First1), with_links(Links1, First1, First),
        append([First|Others], More, Terminals), last([First|Others], Final),
        terminals(Rest, Final, links{}, More)
    ).

in_context(Last, Links, Word0, Word) :-
    (   Last == start -> Word = Word0
    ;   has(Last, category, noun), \+ has(Links, preposition), \+ has(Links, conjunction), \+ has(Links, pause)
    ->  has(Last, node, Node), has(Node, kind, Kind), set(Word0, [after_noun=Kind], Word)
    ;   has(Word0, tag, to), ( in(Last, takes_infinitive) ; has(Last, category, wh) )
    ->  set(Word0, [after_catenative=true], Word)
    ;   Word = Word0
    ).

% A word that is a feature of the next terminal.
link(Word, Later, Last, Links0, Links) :-
    has(Word, tag, Tag), has(Word, lemma, Lemma),
    (   memberchk(Tag, [',', '.', :])
    ->  \+ tag_question(_, [Word|Later], _),
        ( memberchk(Lemma, [-, --, –, —, '...', …]) -> Mark = (—) ; Mark = Lemma ),
        (   ( has(Links0, pause, Old), stop_mark(Old) ; has(Links0, conjunction) ; has(Links0, preposition) )
        ->  Links = Links0
        ;   set(Links0, [pause=Mark], Links)
        )
    ;   in(Word, correlative), correlated(Lemma, Later)
    ->  set(Links0, [correlative=Lemma], Links)
    ;   ( Tag == cc ; Lemma == so, has(Links0, pause), Later = [Next|_], \+ tagged(Next, [jj, rb]) )
    ->  Last \== start, Later = [_|_], \+ has(Links0, conjunction), \+ has(Links0, preposition),
        \+ in(Word, correlative), set(Links0, [conjunction=Lemma], Links)
    ;   preposition(Word, Later, Last)
    ->  ( has(Links0, preposition, Outer) -> atomic_list_concat([Outer, Lemma], ' ', Both) ; Both = Lemma ),
        has(Word, from, From), value(Links0, start, From, Start),
        set(Links0, [preposition=Both, start=Start], Links)
    ).

correlated(Word, Later) :-
    memberchk(Word-Partner, [both-and, either-or, neither-nor, 'not only'-but]),
    append(Between, [Other|_], Later), has(Other, low, Partner), !,
    Between = [First|_], \+ has(First, low, of),
    ( Word == both -> \+ ( member(Verb, Between), tagged(Verb, [vbz, vbp, vbd, md]) ) ; true ).

preposition(Word, Later, Last) :-
    Later = [Next|_], \+ in(Word, subordinator), \+ has(Word, low, that), \+ has(Word, low, so),
    (   tagged(Word, [to]) -> \+ verb_group(_, _, [Word|Later], _)
    ;   tagged(Word, [in]) -> true
    ;   tagged(Word, [rb, rp]), could_be(Word, in), \+ tagged(Next, [in]),
        \+ ( in(Word, bare_particle), Last \== start, has(Last, category, verb) )
    ),
    \+ ( has(Word, low, following), \+ tagged(Next, [dt, 'prp$', nnp]) ),
    \+ ( has(Word, low, Low), memberchk(Low, [about, around, over]),
         ( quantity(_, [Word|Later], _) ; amount(_, [Word|Later], _) ), \+ date(_, Later, _), \+ year(_, Later, _) ),
    \+ ( has(Word, low, as), ( adjective_group(_, [Word|Later], After) ; adverb_group(_, [Word|Later], After) ),
         After = [As|_], has(As, low, as) ),
    (   tagged(Next, [vbg]) ; tagged(Next, [wp, wdt, 'wp$', wrb]), \+ has(Next, low, that) ; noun_group(_, Later, _)
    ;   has(Next, low, Place), memberchk(Place, [whether, here, there, now, then, that, not, abroad, recently])
    ;   has(Word, low, Outer), memberchk(Outer, [from, until, than]), tagged(Next, [in, rb]), Later = [_|Rest],
        noun_group(_, Rest, _)
    ;   tagged(Next, [jj]), has(Word, low, as)
    ;   has(Next, listed, adv), \+ in(Word, particle)
    ;   tagged(Next, [rb]), Later = [_, Verb|_], ( tagged(Verb, [vbg]) ; tagged(Word, [in]), \+ could_be(Word, rb) )
    ),
    !.

with_links(Links, Terminal0, Terminal) :-
    (   has(Links, start, Start)
    ->  has(Terminal0, node, Node0), has(Links, preposition, Preposition),
        set(Node0, [start=Start, preposition=Preposition], Node1)
    ;   has(Terminal0, node, Node1)
    ),
    carry([correlative], Links, Node1, Node), set(Terminal0, [node=Node], Terminal).

%!  group(+Place, -Terminals)// is nondet.
group(_, [Terminal]) --> tag_question(Node), { terminal(tag, Node, [], Terminal) }.
group(Place, Terminals) -->
    ahead(auxiliary_word), may_invert(Place), inverted_group(Subject, Verb, Forms),
    { subject_terminals(Subject, Nouns), terminal(verb, Verb, [forms=Forms], Own), append(Nouns, [Own], Terminals) }.
group(_, [Terminal]) -->
    tag(ex, Word), { word_node(Word, thing, pron, [kind=pronoun, existential=true], Node) },
    { terminal(noun, Node, [], Terminal) }.
group(place(Last, Links), [Terminal]) -->
    word(that, Word), { Last \== start, \+ has(Links, preposition) }, opens_clause(Word, Last, Links),
    { function_terminal(that, Word, Terminal) }.
group(_, [Terminal]) --> word(that, Word0), { \+ tagged(Word0, [dt]), reading(Word0, dt, Word) }, that_group(Word, Terminal).
group(_, [Terminal]) -->
    ahead(word(how)), ( adjective_group(Node), { has(Node, wh), Category = adjective } ; how_group(Node), { Category = wh } ),
    { terminal(Category, Node, [], Terminal) }.
group(place(Last, _), [Terminal]) -->
    { Last == start -> Place = start ; has(Last, category, noun) -> Place = after_noun ; Place = inner },
    question_group(Place, Node), { terminal(wh, Node, [], Terminal) }.
group(_, [Terminal]) -->
    tag(wrb, Word), { \+ in(Word, subordinator), word_node(Word, modifier, adv, [wh=true], Node) },
    { terminal(wh, Node, [], Terminal) }.
group(place(Last, _), [Terminal]) -->
    [Word], { ( in(Word, subordinator) ; has(Word, low, so), Last \== start ), tagged(Word, [in, wrb]) }, \+ at_stop,
    { function_terminal(subordinator, Word, Terminal) }.
group(_, [Terminal]) --> ahead(quantity(_)), adjective_group(Node), { terminal(adjective, Node, [], Terminal) }.
group(place(_, Links), [Terminal]) -->
    in(time_adverb, Word), { \+ has(Links, preposition) }, \+ tag(pos, _), \+ word(is), \+ word(was),
    \+ word(will), \+ in(time_noun, _),
    { has(Word, low, Low), set(Word, [lemma=Low], Adverb), word_node(Adverb, modifier, adv, [], Node),
      terminal(adverb, Node, [], Terminal) }.
group(place(Last, _), [Terminal]) -->
    first_object(Last, Node), { terminal(noun, Node, [], Terminal) }.
group(place(_, Links), [Terminal]) -->
    { has(Links, preposition) }, adverb_group(Adverb), ahead(tag(vbg, _)), verb_group(Verb, Forms),
    { with_parts([Adverb], Verb, Node), terminal(verb, Node, [forms=Forms], Terminal) }.
group(_, [Terminal]) --> noun_group(Node), { terminal(noun, Node, [], Terminal) }.
group(place(Last, Links), [Terminal]) -->
    [Word0], { tagged(Word0, [vbg, vbn]), has(Word0, low, Low), listed_as(Low, adj),
               ( in(Word0, raising_adjective) ; Last \== start, in(Last, linking), Links = links{}, \+ in(Last, takes_gerund)
               ; Last \== start, has(Last, word, be), Links = links{} ),
               set(Word0, [tag=jj, lemma=Low], Word) },
    \+ tag(dt, _),
    { phrase(adjective_group(Node), [Word]), terminal(adjective, Node, [], Terminal) }.
group(_, [Terminal]) --> verb_group(Node, Forms), { terminal(verb, Node, [forms=Forms], Terminal) }.
group(_, [Terminal]) --> adjective_group(Node), { terminal(adjective, Node, [], Terminal) }.
group(_, [Terminal]) --> adverb_group(Node), { terminal(adverb, Node, [], Terminal) }.
group(_, [Terminal]) -->
    [Word0], ( at_stop -> { set(Word0, [last=true], Word) } ; { Word = Word0 } ), { lone_word(Word, Terminal) }.

lone_word(Word, Terminal) :-
    (   tagged(Word, [uh])
    ->  word_node(Word, modifier, intj, [], Node), terminal(interjection, Node, [], Terminal)
    ;   tagged(Word, [cc])
    ->  word_node(Word, modifier, conj, [], Node), terminal(adverb, Node, [], Terminal)
    ;   in(Word, preposition_or_subordinator), tagged(Word, [in]), \+ has(Word, low, like), \+ has(Word, last)
    ->  function_terminal(subordinator, Word, Terminal)
    ;   tagged(Word, [in, to]), \+ in(Word, particle), \+ could_be(Word, rb)
    ->  word_node(Word, modifier, prep, [], Node), terminal(preposition, Node, [], Terminal)
    ;   has(Word, shape, mark)
    ->  word_node(Word, thing, symbol, [kind=literal], Node), terminal(symbol, Node, [], Terminal)
    ;   has(Word, low, no)
    ->  word_node(Word, modifier, intj, [], Node), terminal(interjection, Node, [], Terminal)
    ;   word_node(Word, modifier, adv, [], Node), terminal(adverb, Node, [], Terminal)
    ).

function_terminal(Category, Word, Terminal) :-
    word_node(Word, modifier, conj, [], Node), terminal(Category, Node, [], Terminal).

terminal(Category, Node, Features, Terminal) :-
    has(Node, word, Word), has(Node, form, Form), downcase_atom(Word, Low), word_facts(Low, Facts),
    set(terminal{category:Category, node:Node, word:Word, label:Form, facts:Facts}, Features, Terminal).

auxiliary_word --> [Word], { auxiliary(Word) }.

% An auxiliary comes before its subject after a question word, or first in a question.
may_invert(place(Last, Links), Words, Words) :-
    \+ has(Links, preposition),
    (   Last == start
    ->  ( question(Words) -> true ; Words = [Verb|_], \+ has(Verb, low, do), \+ has(Verb, low, have) )
    ;   has(Links, conjunction, nor) -> true
    ;   question(Words),
        (   has(Last, node, Node), has(Node, wh)
        ;   has(Links, pause) ; has(Links, conjunction) ; has(Links, quote, opening)
        ;   has(Last, category, Category), memberchk(Category, [adverb, interjection])
        ;   has(Last, preposition, of), Words = [_, Next|_], tagged(Next, [prp])
        )
    ->  true
    ;   has(Last, category, wh), has(Last, node, Node), has(Node, id, 1)
    ).

question([Word|Words]) :- has(Word, low, Mark), ( stop_mark(Mark) -> Mark == (?) ; question(Words) ).

subject_terminals([Noun|More], [Terminal|Terminals]) :-
    terminal(noun, Noun, [], Terminal),
    (   More = [Link, Other0]
    ->  has(Link, lemma, Word),
        (   Word == of
        ->  set(Other0, [preposition=of], Other), Feature = (preposition=of)
        ;   Other = Other0, Feature = (conjunction=Word)
        ),
        terminal(noun, Other, [Feature], Second), Terminals = [Second]
    ;   Terminals = []
    ).

tag_question(Node) -->
    word(','), [Verb], { auxiliary(Verb) }, ( [Not], { has(Not, lemma, not) } -> { Words = [Not] } ; { Words = [] } ),
    [Pronoun], { tagged(Pronoun, [prp, ex]) }, ahead(word(?)),
    { append([Verb|Words], [Pronoun], All), joined(All, [], Word), word_node(Word, modifier, adv, [], Node) }.

% "that" as a conjunction or a relative, and not "that book" or "I know that."
opens_clause(Word, Last, Links, Words, Words) :-
    Words = [Next|Later], \+ has(Next, shape, mark), \+ ( has(Last, word, do), \+ has(Links, pause) ),
    (   tagged(Next, [vbz, vbd, vbp, md])
    ->  has(Last, category, Category), memberchk(Category, [noun, adjective, adverb]),
        \+ ( has(Links, conjunction), tagged(Word, [dt]) ),
        \+ ( has(Links, pause), has(Last, category, adverb) )
    ;   member(Verb, Later), tagged(Verb, [vbz, vbd, vbp, md, vb, vbn])
    ->  ( tagged(Word, [dt]) -> \+ tagged(Next, [nn, jj]) ; true )
    ).

that_group(Word, Terminal, Words, Rest) :- noun_group(Node, [Word|Words], Rest), terminal(noun, Node, [], Terminal).

how_group(Node) -->
    word(how, How), adverb_group(Plain),
    { word_node(How, modifier, adv, [role=adverb, wh=true], Part), with_parts([Part], Plain, Whole),
      set(Whole, [wh=true], Node) }.

% "gave Tom money", "told her something"
first_object(Last, Node) -->
    { Last \== start, has(Last, category, verb) }, [Word],
    (   { in(Last, takes_two_objects), tagged(Word, [nnp]), has(Word, lemma, Name),
          \+ ( word_senses(Name, name, [sense(_, _, _, Class, _)|_]), \+ memberchk(Class, [given_name, surname]) ) },
        [Next], { tagged(Next, [nn, nns]) }, { Alone = Word }
    ;   { has(Word, low, her), reading(Word, prp, Alone) }, [Next], { in(Next, indefinite_pronoun) }
    ),
    { phrase(noun_group(Node), [Alone]) }, pushed(Next).

pushed(Word, Words, [Word|Words]).
