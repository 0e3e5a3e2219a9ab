% The order of the daughters in Thai.id. What these statements leave out is free.

link << marker << s << final.
link << marker << np << final.
link << marker << pp << final.

% Only these keep to one side of the basic sentence.
topic << sl.
stance << sl.

% The verb comes first, and its objects before all else but adverbs and serial verbs.
preverb << v << objd << obji << adjunct << sequel.
preverb << v << objd << clause << sequel.
preverb << v << objd << complement << sequel.
preverb << v << serial << sequel.
preverb << v << adverb << sequel.
preverb << ap << adjunct << sequel.
preverb << copula << term << adverb << sequel.
preverb << copula << pp << adverb << sequel.
preverb << copula << vp << adverb << sequel.

% The main noun precedes all but a quantifier (4.1).
quantifier << mn << sbv << tail.
quantifier << mn << unit << count << tail.
quantifier << mn << nominal << count << tail.
quantifier << mn << df << tail.
verb << repeat.
preverb << passive << agent << v.
