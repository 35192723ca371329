from django.core.validators import MinLengthValidator
from django.db import models


def named(name):
    members = {'__module__': __name__, 'name': models.CharField(max_length=40), '__str__': lambda self: self.name}
    return type(name, (models.Model,), members)


Shelf, Writer, Genre = map(named, ['Shelf', 'Writer', 'Genre'])


class Book(models.Model):
    title = models.CharField(max_length=80, validators=[MinLengthValidator(3)])
    slug = models.SlugField()
    shelf = models.ForeignKey(Shelf, models.PROTECT, default=1)
    writer = models.ForeignKey(Writer, models.PROTECT, default=1)
    genres = models.ManyToManyField(Genre, blank=True)
    cover = models.FileField(blank=True)


class Copy(models.Model):
    book = models.ForeignKey(Book, models.CASCADE)
    mark = models.CharField(max_length=20)
