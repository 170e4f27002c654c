:- encoding(utf8).
:- module(english_verb_groups, [verb_group//2, inverted_group//3, auxiliary/1]).
/** <module> A verb with its auxiliaries, and the adverbs among them

A group's Forms are those that it could have, the tagger's choice first: "made" is finite or a participle.
*/
:- use_module('../../meaning/features').
:- use_module(lexicon).
:- use_module(noun_groups).
:- use_module(words).

%!  verb_group(-Node, -Forms)// is semidet.
verb_group(Node, [infinitive]) -->
    ( word(not) -> { Not = [not] } ; { Not = [] } ),
    tag(to, To), adverbs(Adverbs, Negation), [Next], { infinitive(To, Next, Verb) }, !,
    chain(Verb, Operators0, More, Main),
    { append([Not, Negation, Operators0], Operators), append(Adverbs, More, Parts),
      ( has(To, low, to) -> Features = [] ; Features = [conjunction='in order to'] ),
      verb_node(To, Main, Parts, [verb_form=infinitive, operators=Operators|Features], Node) }.
verb_group(Node, [bare]) -->
    word(let, Let), word('\'s'), adverbs(Adverbs, Not), read_as(vb, Verb), !,
    chain(Verb, Own, More, Main),
    { append(Not, Own, Operators), append(Adverbs, More, Parts),
      verb_node(Let, Main, Parts, [verb_form=bare, mood=proposal, tense=present, operators=Operators], Node) }.
verb_group(Node, Forms) -->
    ( word(not), ahead(tag(vbg, _)) -> { Not = [not] } ; { Not = [] } ),
    [First], { has(First, tag, Tag), verb_tag(Tag) },
    chain(First, Own, Parts, Main), !,
    { append(Not, Own, Operators), group_node(First, Main, Operators, Parts, Node, Forms) }.

infinitive(To, Word, Verb) :-
    reading(Word, vb, Verb),
    (   ( tagged(Word, [vb, vbp, vbd, vbn]) ; \+ has(To, low, to) ; has(To, after_catenative) ) -> true
    ;   has(Word, low, Low), listed_as(Low, verb), \+ listed_as(Low, noun), \+ listed_as(Low, adj)
    ).

group_node(First, Main, Operators, Parts, Node, [Form|Others]) :-
    has(First, tag, Tag), tag_form(Tag, Form),
    findall(Other, ( other_tag(Tag, OtherTag), reading(First, OtherTag, Read), has(Read, lemma, Lemma),
                     has(First, lemma, Lemma), tag_form(OtherTag, Other) ), Others),
    ( ( Tag == vbd ; Tag == vbn ) -> Tense = past ; Tense = present ),
    verb_node(First, Main, Parts, [verb_form=Form, tense=Tense, operators=Operators, inflection=Tag], Node).

tag_form(Tag, Form) :- ( memberchk(Tag-Own, [vb-bare, vbg-ing, vbn-participle]) -> Form = Own ; Form = finite ).

other_tag(vb, vbp).
other_tag(vbp, vb).
other_tag(vbd, vbn).
other_tag(vbn, vbd).
other_tag(vbd, vb).
other_tag(vbn, vb).

verb_node(First, Main, Parts, Features, Node) :-
    (   tagged(Main, [jj])
    ->  word_node(Main, clause, adj, [copula=true|Features], Plain)
    ;   word_node(Main, clause, verb, Features, Plain)
    ),
    with_parts(Parts, Plain, Whole), spanning(First, Whole, Node).

%!  inverted_group(-Subject, -Node, -Forms)// is semidet.
%   "does the dog bark", "is he". Subject lists noun groups, and the prepositions between them.
inverted_group(Subject, Node, [finite]) -->
    [Word], { auxiliary(Word), once(( member(Tag, [md, vbz, vbd, vbp]), reading(Word, Tag, Finite) )),
              set(Finite, [supports=true], First) },
    ( [Not], { has(Not, lemma, not) } -> { Negation = [not] } ; { Negation = [] } ),
    (   subject(Subject), chain(First, Own, Parts, Main), { \+ same_term(Main, First) }
    ->  []
    ;   { has(First, lemma, be) }, \+ tag(vbg, _), \+ tag(vbn, _), copula_subject(Noun)
    ->  { Subject = [Noun] }, chain(First, Own, Parts, Main)
    ;   { Negation == [not] ; tagged(First, [md]) }, tag(prp, Pronoun), at_stop
    ->  { phrase(noun_group(Noun), [Pronoun]), Subject = [Noun], Own = [], Parts = [], Main = First }
    ),
    { append(Negation, Own, Operators), group_node(First, Main, Operators, Parts, Plain, _),
      set(Plain, [inverted=true], Node) }.

subject([Noun|More]) -->
    ( tag(ex, Word) -> { word_node(Word, thing, pron, [kind=pronoun, existential=true], Noun) } ; subject_group(Noun) ),
    (   { More = [] }
    ;   [Link], { has(Link, low, of) ; tagged(Link, [cc]) }, noun_group(Other), { More = [Link, Other] }
    ).

subject_group(Noun) --> noun_group(Noun).
subject_group(Noun) --> in(stands_alone, Word), { reading(Word, dt, Alone), phrase(noun_group(Noun), [Alone]) }.

copula_subject(Noun) --> word(there, Word), !, { word_node(Word, thing, pron, [kind=pronoun, existential=true], Noun) }.
copula_subject(Noun) -->
    [Word], { has(Word, lemma, Lemma), memberchk(Lemma, [this, that]) }, \+ ( [Next], { tagged(Next, [nn, nns]) } ),
    { reading(Word, dt, Alone), phrase(noun_group(Noun), [Alone]) }.
copula_subject(Noun) --> noun_group(Noun).
copula_subject(Noun) --> read_as(nnp, Word), { phrase(noun_group(Noun), [Word]) }.

auxiliary(Word) :-
    (   could_be(Word, md) -> \+ tagged(Word, [nn, nnp])
    ;   has(Word, lemma, Lemma), memberchk(Lemma, [be, have, do]), \+ tagged(Word, [pos, vbg]),
        \+ has(Word, low, be), \+ has(Word, low, been)
    ).

%!  chain(+Verb, -Operators, -Adverbs, -Main)// is det.
%   Verb has been read. If it is an auxiliary, the verbs that it governs follow.
chain(Verb, Operators, Parts, Main) -->
    { has(Verb, lemma, Lemma), ( tagged(Verb, [md]) -> Kind = modal ; Kind = Lemma ), governs(Kind) },
    adverbs(Adverbs, Negation), { Negation == [] -> Head = Verb ; set(Verb, [supports=true], Head) },
    governed(Kind, Head, Own, Next), \+ { graded_participle(Adverbs, Next) },
    \+ { Own == [have_to], member(Adverb, Adverbs), has(Adverb, word, nowhere) },
    !,
    ( { tagged(Next, [jj]) } -> { Later = [], More = [], Main = Next } ; chain(Next, Later, More, Main) ),
    { ( Kind == modal -> append([Own, Negation, Later], Operators) ; append([Negation, Own, Later], Operators) ),
      append(Adverbs, More, Parts) }.
chain(Verb, Operators, [], Verb) -->
    (   { auxiliary(Verb) }, [Not], { has(Not, lemma, not) } -> { Operators = [not] } ; { Operators = [] } ).

% "is very exhausting"
graded_participle(Adverbs, Verb) :-
    tagged(Verb, [vbg]), last(Adverbs, Adverb), has(Adverb, word, Word), memberchk(Word, [very, too, so, quite]).

governs(Kind) :- memberchk(Kind, [modal, be, have, do, use, get]).

governed(modal, Verb, [perfect], Next) -->
    { has(Verb, low, '\'d') }, [Word], { \+ could_be(Word, vb), reading(Word, vbn, Next) }.
governed(modal, Verb, [should], Next) --> { has(Verb, low, '\'d') }, word(better), read_as(vb, Next).
governed(modal, Verb, [Modal], Next) -->
    ( { has(Verb, low, ought) } -> word(to) ; [] ), read_as(vb, Next), { has(Verb, lemma, Modal), \+ has(Next, low, please) }.
governed(do, Verb, [], Next) -->
    { \+ tagged(Verb, [vbg, vbn]) }, [Word],
    { reading(Word, vb, Next), ( has(Verb, supports) -> true ; tagged(Word, [vb, vbp]) ) }.
governed(have, _, [have_to], Next) --> ( word(got) -> [] ; [] ), word(to), read_as(vb, Next).
governed(have, _, [perfect], Next) --> [Word], { \+ tagged(Word, [nn, jj]), reading(Word, vbn, Next) }.
governed(have, _, [perfect], Next) --> read_as(vbn, Next), \+ tag(nn, _), \+ tag(nns, _).
governed(use, Verb, [used_to], Next) -->
    { tagged(Verb, [vbd]), \+ has(Verb, after_noun, common) }, word(to), read_as(vb, Next).
governed(get, _, [passive], Next) --> tag(vbn, Next), { has(Next, low, Low), \+ listed_as(Low, adj) }.
governed(be, _, [going_to], Next) -->
    word(going), word(to), [Word], { \+ tagged(Word, [nn, nnp]), reading(Word, vb, Next) }.
governed(be, Verb, [perfect], Next) -->
    { has(Verb, low, '\'s') }, read_as(vbn, Next),
    ( { has(Next, low, Low), memberchk(Low, [been, got, had]) } -> [] ; ahead(object_word) ).
governed(be, _, [progressive], Next) -->
    [Word], { reading(Word, vbg, Next), has(Word, low, Low),
              ( listed_as(Low, adj) -> tagged(Word, [vbg]), \+ feeling(Low) ; true ) }.
governed(be, _, Operators, Next) -->
    [Word], { reading(Word, vbn, Participle), \+ tagged(Word, [nn, rb]), has(Word, low, Low) },
    (   { listed_as(Low, adj) }, \+ word(by), { tagged(Word, [jj]) ; feeling(Low) }
    ->  { set(Word, [tag=jj, lemma=Low], Next), Operators = [] }, \+ tag(nn, _), \+ tag(nns, _)
    ;   { Next = Participle, Operators = [passive] }
    ).

feeling(Adjective) :-
    word_senses(Adjective, adj, [sense(_, _, _, Class, _)|_]),
    memberchk(Class, [emotional, mental, temperament, bodily_state, good, bad, beauty]).

adverbs(Adverbs, [not|Negation]) --> [Word], { has(Word, lemma, not) }, !, adverbs(Adverbs, Negation).
adverbs([Adverb|Adverbs], Negation) --> adverb_group(Adverb), adverbs(Adverbs, Negation).
adverbs([Adverb|Adverbs], Negation) -->
    [Word], { has(Word, low, Low), memberchk(Low, [all, both, each, either]) },
    { word_node(Word, modifier, adv, [role=adverb], Adverb) }, ahead(verb_word), adverbs(Adverbs, Negation).
adverbs([Adverb|Adverbs], Negation) -->
    ( word(please, Word) -> { Part = intj } ; in(time_adverb, Word), { Part = adv } ), ahead(could_be_verb), !,
    { word_node(Word, modifier, Part, [role=adverb], Adverb) }, adverbs(Adverbs, Negation).
adverbs([], []) --> [].

could_be_verb --> [Word], { could_be(Word, vb) ; tagged(Word, [vbn, vbg]) }.

verb_word --> [Word], { has(Word, tag, Tag), verb_tag(Tag) }.
object_word --> [Word], { tagged(Word, [dt, prp, 'prp$']) }.
