"""A small library's admin with the files of demo/django-admin. `serve.py FOLDER` prints its port."""
import sys
from pathlib import Path

import django
from django.conf import settings

ROOT = Path(__file__).resolve().parents[4]
DEMO, DATA = ROOT / 'demo' / 'django-admin', Path(sys.argv[1])
CONTRIB = 'admin auth contenttypes sessions messages staticfiles'.split()

settings.configure(
    DEBUG=True,
    SECRET_KEY='for tests',
    ROOT_URLCONF=__name__,
    STATIC_URL='/static/',
    STATICFILES_DIRS=[DEMO / 'static', ROOT / 'dist'],
    MEDIA_ROOT=DATA,
    DEFAULT_AUTO_FIELD='django.db.models.AutoField',
    DATABASES={'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': DATA / 'books.sqlite3'}},
    PASSWORD_HASHERS=['django.contrib.auth.hashers.MD5PasswordHasher'],
    INSTALLED_APPS=['books', *(f'django.contrib.{name}' for name in CONTRIB)],
    MIDDLEWARE=[
        'django.contrib.sessions.middleware.SessionMiddleware',
        'django.middleware.csrf.CsrfViewMiddleware',
        'django.contrib.auth.middleware.AuthenticationMiddleware',
        'django.contrib.messages.middleware.MessageMiddleware',
    ],
    TEMPLATES=[{
        'BACKEND': 'django.template.backends.django.DjangoTemplates',
        'DIRS': [DEMO / 'templates'],
        'APP_DIRS': True,
        'OPTIONS': {'debug': False, 'context_processors': [
            'django.template.context_processors.request',
            'django.contrib.auth.context_processors.auth',
            'django.contrib.messages.context_processors.messages',
        ]},
    }],
    LOGGING={'version': 1, 'loggers': {'django.server': {'level': 'CRITICAL'}}},
)
django.setup()

from django.contrib import admin, auth
from django.contrib.staticfiles.handlers import StaticFilesHandler
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application
from django.http import JsonResponse
from django.urls import path

from books.models import Book, Genre, Shelf, Writer


def new_book(request):
    """Signs the librarian in, and makes a book for one test."""
    auth.login(request, LIBRARIAN)
    book = Book.objects.create(title='Kestrels', slug='kestrels', shelf_id=1, writer_id=1)
    book.genres.set([1])
    book.copy_set.create(mark='K1')
    return JsonResponse({'id': book.pk})


def stored_book(request, pk):
    book = Book.objects.get(pk=pk)
    return JsonResponse({
        'title': book.title,
        'shelf': book.shelf.name,
        'writer': book.writer.name,
        'genres': [genre.name for genre in book.genres.order_by('pk')],
        'copies': [copy.mark for copy in book.copy_set.order_by('pk')],
    })


urlpatterns = [path('admin/', admin.site.urls), path('new', new_book), path('book/<int:pk>', stored_book)]

call_command('migrate', run_syncdb=True, verbosity=0)
LIBRARIAN = auth.get_user_model().objects.create_superuser('librarian', password='librarian')
for model, names in [(Shelf, ['Hall']), (Writer, ['Ines', 'Joao']), (Genre, ['Birds', 'Maps', 'Verse'])]:
    model.objects.bulk_create(model(name=name) for name in names)

server = ThreadedWSGIServer(('127.0.0.1', 0), WSGIRequestHandler)
server.set_app(StaticFilesHandler(get_wsgi_application()))
print(server.server_port, flush=True)
server.serve_forever()
