:- encoding(utf8).
:- module(english_tagging, [tagged_words/2, other_reading/3, reread/3]).
/** <module> Parts of speech

A statistical tagger votes among the readings that the tables allow each word. It learnt from financial news,
so rules correct it where grammar is sure: after a pronoun or an article, and in commands. Each word gets
`tag` (Penn Treebank's, in lower case), `lemma` and `readings`, a list of reading(Cost, Tag, Lemma).
*/
:- use_module('../../meaning/features').
:- use_module(lexicon).
:- use_module(words).

%!  tagged_words(+Tokens, -Words) is det.
tagged_words([], []) :- !.
tagged_words(Tokens, Words) :-
    ( headline(Tokens) -> Capitals = free ; Capitals = names ),
    requests(Tokens, initial, Capitals, Requests), atomic_list_concat(Requests, '|', Request),
    tagger_readings(Request, Readings),
    maplist(with_readings, Tokens, Readings, Voted),
    corrected(Voted, [], Words).

% A capital says nothing where every content word has one.
headline(Tokens) :-
    \+ ( member(Token, Tokens), has(Token, shape, lower), \+ in(Token, tags(_)) ),
    \+ ( member(Token, Tokens), has(Token, shape, lower), in(Token, lemma(Verb)), memberchk(Verb, [be, have, do]) ),
    include([Token]>>( has(Token, shape, Shape), memberchk(Shape, [capital, upper]) ), Tokens, [_, _, _, _|_]).

requests([], _, _, []).
requests([Token|Tokens], Place0, Capitals, [Request|Requests]) :-
    has(Token, shape, Shape), has(Token, low, Low),
    ( Capitals == free -> Own = headline ; Own = Place0 ),
    once(allowed(Shape, Own, Token, Tokens, Spelling, Tags)),
    atomic_list_concat([Spelling, ' ', Tags], Request),
    (   stop_mark(Low) -> Place = initial
    ;   Shape == opening, Place0 == after_comma -> Place = initial
    ;   Shape == opening, Place0 == inner -> Place = quoted
    ;   Low == ',' -> Place = after_comma
    ;   memberchk(Shape, [opening, closing, mark]) -> Place = Place0
    ;   Place = inner
    ),
    requests(Tokens, Place, Capitals, Requests).

allowed(opening, _, _, _, '``', '``').
allowed(closing, _, _, _, '\'\'', '\'\'').
allowed(literal, _, Token, _, Form, nnp) :- has(Token, form, Form), \+ sub_atom(Form, _, _, _, '|').
allowed(literal, _, _, _, address, nnp).
allowed(mark, _, Token, _, Spelling, Tag) :- has(Token, low, Mark), mark_tag(Mark, Token, Spelling, Tag).
allowed(digit, _, Token, _, Low, Tag) :-
    has(Token, low, Low), ( sub_atom(Low, _, _, _, -) -> Tag = jj ; Tag = cd ).
allowed(Shape, Place, Token, Later, Spelling, Tags) :-
    has(Token, low, Low), has(Token, form, Form),
    (   in(Token, tags(Closed)), \+ name_like(Shape, Place, Token, Later)
    ->  Tags = Closed, ( Shape == capital -> Spelling = Form ; Low == i -> Spelling = 'I' ; Spelling = Low )
    ;   in(Token, number(Kind, _)), memberchk(Kind, [cardinal, multiplier]), ( Shape == lower ; Place \== inner )
    ->  Spelling = Low, Tags = cd
    ;   Shape == lower
    ->  Spelling = Low, Tags = open
    ;   Spelling = Form, ( opens_sentence(Shape, Place, Token, Later) -> Tags = initial ; Tags = name )
    ).

mark_tag(',', _, ',', ',').
mark_tag(Mark, _, Mark, '.') :- memberchk(Mark, ['.', ?, !]).
mark_tag(Mark, _, Mark, :) :- memberchk(Mark, [;, :, -, --, —, –, '...', …]).
mark_tag(Mark, Token, Mark, Tags) :- in(Token, tags(Tags)).
mark_tag(/, _, or, cc).
mark_tag(Mark, _, Mark, nn) :- memberchk(Mark, ['%', °]).
mark_tag(_, Token, $, $) :- in(Token, lemma(_)).
mark_tag(_, _, *, sym).

% US, WHO, "in May", "Will Smith", "vitamin A".
name_like(upper, Place, Token, _) :- Place \== headline, \+ in(Token, meridiem).
name_like(capital, Place, Token, Later) :-
    has(Token, low, Low),
    (   memberchk(Low, [may, will])
    ->  ( memberchk(Place, [inner, after_comma]) -> true ; Later = [Next|_], has(Next, shape, digit) )
    ;   Low == a, Place == inner
    ).

opens_sentence(_, headline, Token, Later) :- !, \+ listed_name(Token, Later).
opens_sentence(capital, Place, Token, Later) :-
    memberchk(Place, [initial, quoted]), \+ listed_name(Token, Later), has(Token, low, Low),
    (   listed_as(Low, _) -> true
    ;   Later = [Next|_], \+ has(Next, shape, capital), \+ follows_name(Next) -> true
    ;   member(Ending, [s, ing, ed, ly, en]), atom_concat(_, Ending, Low) -> true
    ),
    (   Later = [Next|_], has(Next, shape, capital), \+ in(Next, tags(_))
    ->  has(Next, low, Second), Place == initial, \+ in(Token, title),
        \+ ( phrases_from(Low, Phrases), memberchk(phrase([Second|_], _, _), Phrases) )
    ;   true
    ).

% An unlisted word before one of these is a name.
follows_name(Next) :-
    has(Next, low, Low), ( memberchk(Low, [is, was, has, had, '\'s', will]) -> true ; atom_concat(_, ed, Low) ).

listed_name(Token, Later) :-
    has(Token, form, Form), has(Token, low, Low), ( listed_as(Form, _) -> true ; name_class(Form, given_name) ),
    (   Later = [Next|_], has(Next, shape, capital), \+ in(Next, tags(_)), \+ listed_as(Low, verb) -> true
    ;   \+ listed_as(Low, _) -> true
    ;   listed_as(Form, name), \+ listed_as(Low, verb), \+ listed_as(Low, adj)
    ).

with_readings(Token, Voted, Word) :-
    (   has(Token, facts, Facts), memberchk(lemma(Lemma), Facts), \+ Voted = [reading(_, nnp, _)|_]
    ->  findall(reading(Cost, Own, Lemma), member(reading(Cost, Own, _), Voted), Readings)
    ;   in(Token, tags(Tags)), \+ Voted = [reading(_, nnp, _)|_], \+ sub_atom(Tags, _, _, _, open)
    ->  has(Token, low, Low), findall(reading(Cost, Own, Low), member(reading(Cost, Own, _), Voted), Readings)
    ;   has(Token, shape, Shape), memberchk(Shape, [mark, literal]), Voted = [reading(_, Own, _)|_], Own \== cc
    ->  has(Token, form, Form), Readings = [reading(0, Own, Form)]
    ;   Readings = Voted
    ),
    Readings = [reading(_, Tag, First)|_],
    set(Token, [tag=Tag, lemma=First, readings=Readings], Word).

% Before holds the earlier words, nearest first, without adverbs and quotation marks.
corrected([], _, []).
corrected([Word0|Later], Before, [Word|Words]) :-
    (   has(Word0, readings, [_, _|_]), has(Word0, tag, Tag), correction(Tag, Before, Word0, Later, Tags),
        has(Word0, readings, Readings), member(reading(_, Better, _), Readings), memberchk(Better, Tags)
    ->  reading(Word0, Better, Word)
    ;   Word = Word0
    ),
    (   tagged(Word, [rb, '``', '\'\'']) -> Seen = Before ; Seen = [Word|Before] ),
    corrected(Later, Seen, Words).

%!  correction(+Tag, +Before, +Word, +Later, -Tags) is nondet.
%   Word should have one of Tags, if it can.
correction(pos, [Last|_], _, _, [vbz]) :-                                   % it's, there's, what's
    ( tagged(Last, [prp, ex, wp, wrb, dt, wdt]) ; in(Last, tags(_)), has(Last, low, that) ).
correction(pos, [_], _, [Next, Stop], [vbz]) :-                             % Everything's fine.
    tagged(Stop, ['.']), ( tagged(Next, [cd]) ; has(Next, low, Low), listed_as(Low, adj) ).
correction(nns, [Last|Earlier], _, [Stop], [vbz]) :-                        % The dog barks.
    has(Stop, low, '.'), tagged(Last, [nn]), append(Adjectives, [First], Earlier), in(First, article),
    forall(member(Adjective, Adjectives), tagged(Adjective, [jj])).
correction(Tag, [Last|Earlier], Word, _, [vbp, vbz, vbd, md]) :-            % they work
    memberchk(Tag, [nn, nns, jj, vbn, vb, in, rb]), subject_pronoun(Last, Earlier),
    ( Tag == in -> has(Word, low, like) ; Tag == rb -> could_be(Word, vbd) ; true ),
    \+ ( Earlier = [Verb|_], auxiliary(Verb) ).
correction(Tag, [Last|_], _, _, [nn, nns, jj]) :-                           % the works
    memberchk(Tag, [vb, vbp, vbz, md]), ( in(Last, article) ; tagged(Last, ['prp$']), \+ has(Last, low, her) ).
correction(vbd, [Last|_], _, _, [vbn]) :- ( in(Last, article) ; tagged(Last, ['prp$', in]), \+ has(Last, low, that) ).
correction(Tag, [Last|_], _, _, [nn, nns]) :-                               % of works
    memberchk(Tag, [vb, vbp, vbz]), has(Last, low, Low), memberchk(Low, [of, with, from, at, into, for, by]).
correction(Tag, Before, Word, Later, [vb]) :-                               % Open the door.
    memberchk(Tag, [nn, jj, vbp, vbd, vbn, rb]), command_place(Before), \+ in(Word, tags(_)),
    (   Later = [Next|_], \+ tagged(Next, ['.'])
    ->  ( tagged(Next, ['prp$', rp]) ; in(Next, article) ; in(Next, pronoun(_, _, _, _, object))
        ; has(Next, low, Low), memberchk(Low, [this, these, up, out, off, down, away, yourself])
        ; Before = [_|_], Before = [Please|_], has(Please, low, please) ),
        \+ in(Word, time_noun), ( Tag == rb -> \+ listed_as_adverb(Word) ; true )
    ;   Tag \== jj, Tag \== rb, has(Word, low, Low), listed_as(Low, verb), Before == []
    ).
correction(Tag, Before, Word, Later, [vb]) :-                               % Come here. Keep focused.
    memberchk(Tag, [nn, jj, vbp, vbd, vbn]), command_place(Before), has(Word, low, Low), listed_as(Low, verb),
    \+ ( member(Verb, Later), tagged(Verb, [vbz, vbp, md]) ), Later = [Next|_],
    (   memberchk(Tag, [nn, jj])
    ->  \+ has(Next, low, of), \+ tagged(Next, [nn, nns, pos, ',', :]), last(Later, Stop), tagged(Stop, ['.']),
        ( \+ listed_as(Low, noun) ; \+ ( member(Verb, Later), tagged(Verb, [vbd]) ) ; in(Word, linking) )
    ;   \+ has(Next, low, by), \+ ( member(Verb, Later), tagged(Verb, [vbd]) )
    ).
correction(nn, Before, _, [Next|_], [vbg]) :-                               % Smiling, she left.
    (   Before = [Last|_] -> tagged(Last, [',', in, cc]), tagged(Next, [dt, prp, 'prp$'])
    ;   tagged(Next, [',', dt, prp, 'prp$'])
    ).
correction(vb, _, Word, Later, [uh]) :-
    has(Word, low, please), \+ ( Later = [Next|_], tagged(Next, [dt, prp, 'prp$']) ).
correction(Tag, [Last|_], Word, Later, [jj]) :-                             % is late, is tender
    memberchk(Tag, [nn, rb, vb, vbp]), has(Last, lemma, be), \+ in(Word, tags(_)), has(Word, low, Low),
    listed_as(Low, adj), \+ memberchk(Low, [still, back, home, well, even, part, first, now, yet]),
    \+ ( Later = [Next|_], ( tagged(Next, [jj, vbn, vbg, rb, dt]) ; Tag == nn, has(Next, low, of) ) ).
correction(rbr, [Last|_], _, Later, [jjr]) :-
    has(Last, lemma, be), \+ ( Later = [Next|_], tagged(Next, [jj, vbn, rb]) ).
correction(nn, [Link, Last|_], Word, Later, [jj]) :-                        % fat and black
    tagged(Link, [cc]), tagged(Last, [jj]), has(Word, low, Low), listed_as(Low, adj),
    \+ ( Later = [Next|_], has(Next, low, of) ).
correction(Tag, [Link|Earlier], Word, [Next|_], Tags) :-                    % looks for work and tries to learn
    memberchk(Tag-Tags, [nns-[vbz], nn-[vb]]), tagged(Link, [cc]), has(Word, readings, Readings),
    Tags = [Own], memberchk(reading(_, Own, Lemma), Readings), listed_as(Lemma, verb), word_facts(Lemma, Facts),
    ( tagged(Next, [prp, 'prp$']) ; in(Next, article) ; tagged(Next, [to]), memberchk(takes_infinitive, Facts) ),
    member(Verb, Earlier), ( Own == vbz -> tagged(Verb, [vbz]) ; tagged(Verb, [vb, vbp]) ).
correction(nn, [Last|_], _, Later, [vbg]) :-                                % stop smoking
    has(Last, lemma, Verb), memberchk(Verb, [stop, keep, start, begin, finish, quit, enjoy, avoid]),
    has(Last, tag, Tag), verb_tag(Tag), \+ ( Later = [Next|_], has(Next, low, of) ).
correction(jj, Before, Word, [Next|_], [rb]) :-                             % is still single
    has(Word, low, Low), memberchk(Low, [still, just, only, even, pretty, well]), tagged(Next, [jj, vbg, vbn, dt, in]),
    \+ ( Before = [Last|_], tagged(Last, [dt, 'prp$', pos]) ).
correction(Tag, [Last|_], Word, [Next|_], [in]) :-                          % is near completion
    memberchk(Tag, [jj, nn]), in(Word, tags(_)), \+ tagged(Last, [dt, 'prp$', pos, in, jj]),
    tagged(Next, [nn, nns, nnp, dt, prp, 'prp$', cd, $]).
correction(Tag, [Last|_], Word, [Next|_], [vb]) :-                          % to fund extra carriages
    memberchk(Tag, [nn, jj]), tagged(Last, [to]), tagged(Next, [dt, prp, 'prp$', jj, rp]), has(Word, low, Low),
    listed_as(Low, verb), \+ in(Next, time_determiner), \+ in(Word, destination).
correction(ex, Before, _, Later, [rb]) :-                                   % Meet me there.
    \+ ( Before = [Last|_], has(Last, lemma, be) ),
    \+ ( Later = [Next|_], tagged(Next, [vbz, vbp, vbd, md, rb, pos, to]) ).
correction(Tag, _, Word, [Next|_], [rb]) :-                                 % so big
    Tag == in, has(Word, low, so), tagged(Next, [jj, rb]).

listed_as_adverb(Word) :- has(Word, low, Low), listed_as(Low, adv).

subject_pronoun(Word, Earlier) :-
    in(Word, pronoun(_, _, _, _, subject)), tagged(Word, [prp]),
    (   in(Word, pronoun(_, _, _, _, object))
    ->  ( Earlier = [Last|_] -> ( tagged(Last, [',', '.', wrb, cc]) ; in(Last, subordinator) ) ; true )
    ;   true
    ).

auxiliary(Word) :- ( tagged(Word, [md]) ; has(Word, lemma, Lemma), memberchk(Lemma, [be, do, have]) ), !.

command_place([]).
command_place([Last|_]) :- ( tagged(Last, ['.']) ; has(Last, low, please) ), !.

%!  other_reading(+Words, -Cost, -Change) is nondet.
%   One word could be read as another kind of word, or could start a new noun group. The likeliest first.
other_reading(Words, Cost, Change) :-
    findall(Own-Each, change(Words, Own, Each), Pairs), keysort(Pairs, Sorted), member(Cost-Change, Sorted).

change(Words, Cost, Id-Tag) :-
    member(Word, Words), has(Word, readings, Readings), Readings = [_, _|_], has(Word, tag, Own), Own \== nnp,
    tag_kind(Own, OwnKind), member(Kind, [finite, noun, participle, adjective, preposition, adverb]), Kind \== OwnKind,
    once(( member(reading(Behind, Tag, _), Readings), tag_kind(Tag, Kind) )), has(Word, id, Id),
    ( memberchk(finite, [Kind, OwnKind]) -> Cost is Behind // 2 + 10 ; Cost is Behind + 60 ).
change(Words, 90, Id-apart) :-
    append(_, [First, Second, Third|_], Words), tagged(First, [nn, nns, nnp]), tagged(Second, [nn, nns, nnp]),
    \+ ( tagged(First, [nnp]), tagged(Second, [nnp]) ), tagged(Third, [vbz, vbp, vbd, md, rb]), has(Second, id, Id).

%!  reread(+Change, +Words0, -Words) is det.
reread(Id-Change, Words0, Words) :-
    once(( append(Before, [Word0|After], Words0), has(Word0, id, Id) )),
    (   Change == apart
    ->  set(Word0, [apart=true], Word)
    ;   reading(Word0, Change, Read), has(Read, lemma, Lemma), set(Read, [readings=[reading(0, Change, Lemma)]], Word)
    ),
    append(Before, [Word|After], Words).

tag_kind(Tag, Kind) :-
    (   ( finite_tag(Tag) ; Tag == vb ) -> Kind = finite
    ;   noun_tag(Tag) -> Kind = noun
    ;   memberchk(Tag-Other, [vbn-participle, vbg-participle, jj-adjective, in-preposition, rb-adverb, rp-adverb,
                              pos-noun])
    ->  Kind = Other
    ).
