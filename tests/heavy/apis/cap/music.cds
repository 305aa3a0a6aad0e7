entity artist { key id : Integer; serial : Integer not null; name : String not null; country : String;
  albums : Association to many album on albums.artist = $self; }
entity genre { key id : Integer; serial : Integer not null; name : String not null;
  tracks : Association to many track on tracks.genre = $self; }
entity album { key id : Integer; serial : Integer not null; title : String not null; released : Date;
  artist : Association to artist; tracks : Association to many track on tracks.album = $self; }
entity track { key id : Integer; serial : Integer not null; name : String not null; milliseconds : Integer not null;
  rating : Integer; explicit : Boolean not null; album : Association to album; genre : Association to genre; }

@path: '/music' @requires: 'any'
service Music {
  entity Artists as projection on artist;
  entity Genres as projection on genre;
  entity Albums as projection on album;
  entity Tracks as projection on track;
}
