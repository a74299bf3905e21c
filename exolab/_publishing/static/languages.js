// A site that is built in several languages has the switch between them here.
