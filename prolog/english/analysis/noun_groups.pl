:- encoding(utf8).
:- module(english_noun_groups, [noun_group//1, question_group//2, adjective_group//1, adverb_group//1]).
/** <module> A noun with all that stands before it; adjectives and adverbs with their intensifiers

On backtracking a noun group gives shorter ones, so that a question can find its verb.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/frames', [class_in/2]).
:- use_module(lexicon).
:- use_module(numbers).
:- use_module(words).

%!  noun_group(-Node)// is nondet.
noun_group(Node) -->
    in(focusing, Word), \+ quantity(_), { tagged(Word, [rb]) }, ahead(determined), !,
    noun_group(Plain), { adverb_node(Word, Adverb), with_parts([Adverb], Plain, Node) }.
noun_group(Node) --> simple_group(First), possessed(First, Whole), after_noun(Whole, Node).

determined --> [Word], { tagged(Word, [dt, 'prp$', nnp]) ; has(Word, low, Low), memberchk(Low, [everyone, everything]) }.

simple_group(Node) --> tag(prp, Word), !, { pronoun_node(Word, Node) }.
simple_group(Node) --> in(indefinite_pronoun, Word), !, { pronoun_node(Word, Node) }.
simple_group(Node) -->
    determiners(Marks),
    (   nominal(Marks, Plain)
    *-> { foldl(determined_by, Marks, Plain, Node) }
    ;   { append(Earlier, [Word], Marks) }, headless(Word, Plain), { foldl(determined_by, Earlier, Plain, Node) }
    ).

% "the rich", "the best", "those", "a few"
headless(Word, Node) -->
    { has(Word, low, the) }, graded_adjective(Adjective), !,
    { set(Adjective, [type=thing, kind=common], Plain), determined_by(Word, Plain, Node) }.
headless(Word, Node) -->
    { in(Word, stands_alone), \+ tagged(Word, [rb, rbr, rbs]), pronoun_node(Word, Node) },
    \+ ( { in(Word, intensifier) }, [Next], { tagged(Next, [jj, rb, vbn]) } ).

possessed(Owner, Node) -->
    tag(pos, _), !,
    { set(Owner, [role=genitive, possessive=true], Genitive) },
    (   later_determiners(Marks), nominal([possessor], Plain)
    *-> { foldl(determined_by, Marks, Plain, Owned), with_parts([Genitive], Owned, Whole) }, possessed(Whole, Node)
    ;   { set(Owner, [possessive=true], Node) }
    ).
possessed(Node, Node) --> [].

after_noun(Node0, Node) -->
    (   in(follows_noun, Word), { \+ has(Word, low, alone) }
    ;   { class_in(Node0, [time, time_unit]) }, [Word], { has(Word, low, Low), memberchk(Low, [later, earlier]) }
    ;   { has(Node0, person, Person), ( has(Node0, plural, true) ; Person == 2 ) }, [Word],
        { has(Word, low, Low), memberchk(Low, [all, both]) }, \+ determined
    ),
    !,
    { has(Word, low, Own), set(Word, [lemma=Own, tag=rb], Plain), adverb_node(Plain, Adverb),
      with_parts([Adverb], Node0, Node) }.
after_noun(Node, Node) --> [].

determiners([Word|Words]) -->
    in(predeterminer, Word), ahead(central_determiner(_)), !, determiners(Words).
determiners([Word]) -->
    in(intensifier, Degree), in(quantifier, Plain), ahead(noun_word), !, { set(Plain, [degree=Degree], Word) }.
determiners([Word|Words]) --> \+ quantity(_), central_determiner(Word), !, later_determiners(Words).
determiners(Words) --> later_determiners(Words).

central_determiner(Word) --> [Word], { tagged(Word, [dt, 'prp$', pdt]) }.

later_determiners([Word|Words]) -->
    in(determiner, Word), { tagged(Word, [jj, jjr, jjs, nn]) },
    \+ ( { has(Word, low, Low), memberchk(Low, [more, most, less]) }, tag(jj, _), \+ tag(nns, _) ), !,
    later_determiners(Words).
later_determiners([]) --> [].

determined_by(Word, Node0, Node) :-
    (   in(Word, article)
    ->  has(Word, lemma, Article), set(Node0, [article=Article], Marked), spanning(Word, Marked, Node)
    ;   tagged(Word, ['prp$'])
    ->  pronoun_node(Word, Owner), set(Owner, [role=genitive, possessive=true], Part), with_parts([Part], Node0, Node)
    ;   word_node(Word, modifier, det, [role=determiner], Plain),
        ( has(Word, degree, Degree) -> graded_by(Degree, Plain, Part) ; Part = Plain ), with_parts([Part], Node0, Whole),
        ( in(Word, plural_word) -> set(Whole, [plural=true], Node) ; Node = Whole )
    ).

pronoun_node(Word0, Node) :-
    (   in(Word0, pronoun(Subject, Person, Number, Sex, Case))
    ->  set(Word0, [lemma=Subject], Word),
        findall(Feature, pronoun_feature(Word0, Number, Sex, Case, Feature), Features),
        word_node(Word, thing, pron, [kind=pronoun, person=Person|Features], Node)
    ;   ( in(Word0, plural_word) -> Features = [plural=true] ; Features = [] ),
        word_node(Word0, thing, pron, [kind=pronoun|Features], Node)
    ).

pronoun_feature(_, plural, _, _, plural=true).
pronoun_feature(_, _, Sex, _, sex=Sex) :- Sex \== (-).
pronoun_feature(_, _, _, reflexive, reflexive=true).
pronoun_feature(Word, _, _, _, possessive=true) :- in(Word, pronoun(_, _, _, _, independent)).

%!  question_group(+Place, -Node)// is nondet.
%   "who", "which book", "how many people", "whose wedding". Place is start, after_noun or inner.
question_group(Place, Node) -->
    [Word], { tagged(Word, [wp, wdt, 'wp$']), \+ has(Word, low, that) },
    (   { \+ has(Word, lemma, who) }, nominal([possessor], Plain),
        { once(( has(Plain, kind, common) ; has(Plain, word, one) )), asks_of(Place, Word, Plain) }
    ->  { word_node(Word, modifier, det, [role=determiner, wh=true], Part), with_parts([Part], Plain, Whole) }
    ;   { word_node(Word, thing, pron, [kind=pronoun], Alone) }, after_noun(Alone, Whole)
    ),
    { set(Whole, [wh=true], Node) }.

% Not "a game in which players run", nor "predict what people want".
asks_of(Place, Word, Noun) :-
    has(Word, low, Low),
    (   Low == which -> Place \== after_noun
    ;   Low == what, Place \== start -> ( has(Noun, plural) -> class_in(Noun, [kind]) ; true )
    ;   true
    ).

		 /*******************************
		 *    WHAT STANDS BEFORE A NOUN *
		 *******************************/

% The longest run of items that ends in a noun or a number.
nominal(Marks, Node) -->
    { Marks == [] -> Last = start ; Last = determiner },
    items(Last, Items), { Items = [_|_], headed(Items, Node) }.

items(Last, [Item|Items]) --> item(Last, Item), items(Item, Items).
items(Last, [noun(Node)]) -->                           % "the following", "a good": no noun comes after it
    { Last == determiner ; Last = adjective(_) },
    [Word0], { tagged(Word0, [jj, vbg]), reading(Word0, nn, Word), has(Word, lemma, Lemma), listed_as(Lemma, noun),
               noun_node(Word, Node) }.
items(_, []) --> [].

item(Last, Item) --> ahead(next_word(Word)), { \+ breaks(Last, Word) }, item(Last, Word, Item), !.

next_word(Word) --> [Word].

% What cannot go on the group that has been read so far.
breaks(adjective(_), Word) :- in(Word, time_adverb).
breaks(noun(Node), Word) :-
    (   has(Word, apart) ; has(Node, plural), has(Word, low, people)
    ;   in(Word, time_adverb) ; in(Word, indefinite_pronoun) ; has(Word, quote, opening), \+ has(Node, kind, name)
    ;   has(Node, word, Noun), word_facts(Noun, Facts), memberchk(time_adverb, Facts), \+ in(Word, time_noun)
    ;   has(Word, low, Low), memberchk(Low, [last, next])
    ;   tagged(Word, [nnp]), in(Word, time_noun)
    ;   tagged(Word, [nnp]), has(Node, kind, common), class_in(Node, [time, time_unit])
    ;   has(Node, kind, date), ( has(Node, date, [_, _|_]) ; has(Node, opens_group) ), tagged(Word, [nnp, nns])
    ).

item(Last, Word, noun(Node)) --> { \+ Last = number(_), \+ tagged(Word, [nn, nns]) }, date(Node).
item(Last, _, noun(Node)) --> { Last \= noun(_) }, amount(Node).
item(Last, _, noun(Node)) -->
    { Last \= noun(_) }, year(Year), \+ counted, { Last == start -> set(Year, [opens_group=true], Node) ; Node = Year }.
item(noun(Name), Word, label(Node)) -->
    { tagged(Word, [cd]), has(Word, shape, digit), \+ has(Name, plural), has(Name, form, Form) },
    ( year(Node) -> [] ; quantity(Node) ), \+ tag(nns, _), ( { downcase_atom(Form, Form) } -> \+ noun_word ; [] ).
item(Last, Word, number(Node)) -->
    { Last \= noun(_), Last \= label(_), \+ ( Last = number(Earlier), \+ has(Earlier, ordinal) ) },
    (   { \+ tagged(Word, [in]) ; Last \== start ; \+ has(Word, low, under) }, quantity(Node)
    ;   { \+ tagged(Word, [rb]) }, ordinal(Node), \+ ( { has(Word, low, second) }, \+ ahead(noun_word) )
    ).
item(_, Word, noun(Node)) -->
    { has(Word, tag, Tag), ( noun_tag(Tag) ; Tag == cd, \+ phrase(quantity(_), [Word]) ) }, [_], { noun_node(Word, Node) }.
item(Last, Word, adjective(Node)) -->
    { Last = noun(Noun) -> \+ has(Noun, plural), tagged(Word, [jj]), \+ in(Word, determiner) ; Last \= label(_) },
    attribute(Last, First), more_attributes(Conjuncts),
    { with_parts(Conjuncts, First, Node) }.
item(adjective(_), _, adjective(Node)) --> word(','), attribute(determiner, Node), ahead(noun_word).

counted --> [Word], { tagged(Word, [nns]) ; in(Word, number(multiplier, _)) ; in(Word, plural_word) }.
noun_word --> [Word], { tagged(Word, [nn, nns, nnp, jj]) }.

more_attributes([Node|Nodes]) -->
    ( word(',') -> [] ; [] ), tag(cc, Word), attribute(determiner, Plain), !,
    { has(Word, lemma, Conjunction), set(Plain, [role=conjunct, conjunction=Conjunction], Node) },
    more_attributes(Nodes).
more_attributes([]) --> [].

attribute(Last, Node) -->
    intensifiers(Last, Adverbs), [Word],
    (   { tagged(Word, [jj, jjr, jjs]), \+ ( in(Word, determiner), Adverbs == [], Last == start ) }
    ->  { adjective_node(Word, Plain) }
    ;   { tagged(Word, [vbn, vbg]), \+ has(Word, lemma, be), \+ has(Word, listed), Last \= noun(_),
          \+ ( Last = number(Number), has(Number, word, one) ) },
        (   { Last == start } -> { opens_group(Word) }, ahead(common_noun) ; ahead(noun_word) ),
        { participle_node(Word, Plain) }
    ),
    { graded(Adverbs, Plain, Graded), attributive(Graded, Node) }.

common_noun --> [Word], { tagged(Word, [nn, nns, jj]) }.

% With no determiner, a participle before a noun may as well be a verb before its object.
opens_group(Word) :-
    (   tagged(Word, [vbn]) -> \+ has(Word, after_noun)
    ;   has(Word, low, Low), listed_as(Low, adj)
    ).

intensifiers(Last, [Word|Words]) -->
    [Word], { tagged(Word, [rb, rbr, rbs]) ; in(Word, intensifier), tagged(Word, [jjr, jjs]) },
    { in(Word, intensifier) -> \+ has(Word, low, as), ( Last == start -> \+ in(Word, focusing) ; true )
    ; Last \== start, \+ has(Word, lemma, not) },
    intensifiers(Last, Words).
intensifiers(_, []) --> [].

attributive(Node0, Node) :-
    ( has(Node0, operators, [passive]) -> Role = object ; Role = subject ),
    set(Node0, [role=adnominal, attributive=true, gap=Role, ending=adnominal(Form)], Node),
    has(Node0, verb_form, Form).

participle_node(Word, Node) :-
    has(Word, low, Low),
    (   listed_as(Low, adj) -> set(Word, [lemma=Low, tag=jj], Adjective), adjective_node(Adjective, Node)
    ;   tagged(Word, [vbn]) -> word_node(Word, clause, verb, [verb_form=participle, operators=[passive]], Node)
    ;   word_node(Word, clause, verb, [verb_form=ing, operators=[]], Node)
    ).

adjective_node(Word, Node) :-
    degree(Word, Degree), word_node(Word, clause, adj, [verb_form=bare, operators=[]|Degree], Node).

degree(Word, Degree) :-
    (   has(Word, low, Low), has(Word, lemma, Low) -> Degree = []
    ;   tagged(Word, [jjr, rbr]) -> Degree = [degree=comparative]
    ;   tagged(Word, [jjs, rbs]) -> Degree = [degree=superlative]
    ;   Degree = []
    ).

graded(Words, Node0, Node) :- foldl(graded_by, Words, Node0, Node).

graded_by(Word, Node0, Node) :-
    (   has(Word, low, Low), memberchk(Low-Degree, [more-comparative, most-superlative, as-equative])
    ->  set(Node0, [degree=Degree], Marked), spanning(Word, Marked, Node)
    ;   adverb_node(Word, Adverb), with_parts([Adverb], Node0, Node)
    ).

noun_node(Word, Node) :-
    has(Word, low, Low),
    (   has(Word, shape, Shape), ( Shape == literal ; Shape == digit )
    ->  has(Word, form, Form), set(Word, [lemma=Form], Literal), word_node(Literal, thing, symbol, [kind=literal], Node)
    ;   tagged(Word, [nnp])
    ->  word_node(Word, thing, name, [kind=name], Node)
    ;   ( ( tagged(Word, [nns]) ; in(Word, plural_word) ) -> Number = [plural=true] ; Number = [] ),
        ( has(Word, capitalised) -> Features = [capitalised=true|Number] ; Features = Number ),
        (   tagged(Word, [nns]), has(Word, lemma, Lemma), listed_as(Low, noun),
            \+ ( listed_as(Lemma, noun), ( sub_atom(Low, _, 1, 0, s) ; \+ sub_atom(Low, _, 1, 0, a) ) )
        ->  set(Word, [lemma=Low], Noun)
        ;   Noun = Word
        ),
        word_node(Noun, thing, noun, [kind=common|Features], Node)
    ).

headed(Items, Node) :-
    append(Before, [Last], Items), !,
    (   Last = label(Number)
    ->  headed(Before, Named), with_role(apposition, Number, Part), with_parts([Part], Named, Node)
    ;   ( Last = noun(Head) -> true ; Last = number(Head) ),
        maplist(item_part, Before, Parts), with_parts(Parts, Head, Node)
    ).

item_part(noun(Node), Part) :- with_role(compound, Node, Part).
item_part(label(Node), Part) :- with_role(compound, Node, Part).
item_part(number(Node), Part) :- with_role(count, Node, Part).
item_part(adjective(Node), Node).

		 /*******************************
		 *    ADJECTIVES AND ADVERBS    *
		 *******************************/

%!  adjective_group(-Node)// is semidet.
%   "very old", "as big", "six years old", "how old"
adjective_group(Node) -->
    word(how, How), graded_adjective(Plain), !,
    { word_node(How, modifier, adv, [role=adverb, wh=true], Part), with_parts([Part], Plain, Whole),
      set(Whole, [wh=true], Node) }.
adjective_group(Node) -->
    quantity(Number), [Unit], { tagged(Unit, [nn, nns]) }, graded_adjective(Plain),
    { has(Plain, degree, comparative) ; class_in(Plain, [dimension, age]) }, \+ ahead(noun_word), !,
    { noun_node(Unit, Noun), headed([number(Number), noun(Noun)], Measure), with_role(measure, Measure, Part),
      with_parts([Part], Plain, Node) }.
adjective_group(Node) --> graded_adjective(Node).

graded_adjective(Node) -->
    degree_words(Adverbs), [Word0], { adjective_word(Adverbs, Word0, Word) }, equative(Adverbs), !,
    { adjective_node(Word, Plain) },
    ( word(enough, Enough) -> { Words = [Enough|Adverbs] } ; { Words = Adverbs } ),
    { graded(Words, Plain, Node) }.

adjective_word(Adverbs, Word0, Word) :-
    (   tagged(Word0, [jj, jjr, jjs]) -> Word = Word0
    ;   tagged(Word0, [vbg, vbn]), member(Adverb, Adverbs), has(Adverb, low, Degree),
        memberchk(Degree, [very, too, so, quite])
    ->  has(Word0, low, Low), set(Word0, [tag=jj, lemma=Low], Word)
    ).

degree_words([Word|Words]) --> in(intensifier, Word), { \+ has(Word, low, just) }, degree_words(Words).
degree_words([]) --> [].

equative(Adverbs) --> ( { member(Word, Adverbs), has(Word, low, as), \+ tagged(Word, [rb]) } -> ahead(word(as)) ; [] ).

%!  adverb_group(-Node)// is semidet.
adverb_group(Node) -->
    degree_words(Adverbs), [Word], { tagged(Word, [rb, rbr, rbs, rp]) ; Adverbs = [_|_], has(Word, low, much) },
    { Adverbs == [] -> true ; \+ has(Word, lemma, not) }, equative(Adverbs), !,
    { adverb_node(Word, Plain), graded(Adverbs, Plain, Node) }.

adverb_node(Word, Node) :- degree(Word, Degree), word_node(Word, modifier, adv, [role=adverb|Degree], Node).
