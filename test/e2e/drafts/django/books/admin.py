from django.contrib import admin

from .models import Book, Copy, Genre, Shelf, Writer

admin.site.register([Shelf, Writer, Genre], search_fields=['name'], ordering=['name'])
admin.site.register(
    Book,
    inlines=[type('Copies', (admin.TabularInline,), {'model': Copy, 'extra': 0})],
    prepopulated_fields={'slug': ['title']},
    autocomplete_fields=['writer'],
    filter_horizontal=['genres'],
    list_display=['slug', 'title'],
    list_editable=['title'],
)
