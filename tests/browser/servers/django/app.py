"""A small site on Django's own forms, sessions, login and CSRF check.

Arguments: a folder for its database, and the path of Attune's script.
"""
import json
import sys
from pathlib import Path

import django
from django.conf import settings

DATA, SCRIPT = map(Path, sys.argv[1:])

settings.configure(
    SECRET_KEY='for tests only',
    ALLOWED_HOSTS=['127.0.0.1'],
    ROOT_URLCONF=__name__,
    LOGIN_URL='/login',
    LOGIN_REDIRECT_URL='/notes',
    INSTALLED_APPS=[f'django.contrib.{name}' for name in ('auth', 'contenttypes', 'sessions')],
    MIDDLEWARE=[
        'django.contrib.sessions.middleware.SessionMiddleware',
        'django.middleware.csrf.CsrfViewMiddleware',
        'django.contrib.auth.middleware.AuthenticationMiddleware',
        f'{__name__}.strict_policy',
    ],
    DATABASES={'default': {'ENGINE': 'django.db.backends.sqlite3', 'NAME': DATA / 'site.db'}},
    PASSWORD_HASHERS=['django.contrib.auth.hashers.MD5PasswordHasher'],
    TEMPLATES=[
        {
            'BACKEND': 'django.template.backends.django.DjangoTemplates',
            'DIRS': [Path(__file__).parent],
            'APP_DIRS': True,
        }
    ],
)
django.setup()

# These need the settings.
from django import forms
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView
from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application
from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.generic import CreateView


def strict_policy(get_response):
    def middleware(request):
        response = get_response(request)
        response['Content-Security-Policy'] = "default-src 'self'; require-trusted-types-for 'script'"
        return response

    return middleware


class NoteForm(forms.Form):
    text = forms.CharField()
    file = forms.FileField(required=False)

    def clean_text(self):
        if 'coffee' in self.cleaned_data['text']:
            raise forms.ValidationError('Only tea, please.')
        return self.cleaned_data['text']


def keep(request, form):
    file = form.cleaned_data['file']
    note = form.cleaned_data['text'] + (f' ({file.name}, {file.size} bytes)' if file else '')
    request.session['notes'] = [*request.session.get('notes', []), note]


@login_required
def notes(request):
    form = NoteForm(request.POST or None, request.FILES or None)
    if form.is_valid():
        keep(request, form)
        return redirect('/notes')
    return render(request, 'notes.html', {'form': form, 'notes': request.session.get('notes', [])})


@login_required
def quick_note(request):
    form = NoteForm(json.loads(request.body))
    if not form.is_valid():
        return JsonResponse(form.errors, status=400)
    keep(request, form)
    return JsonResponse({})


@login_required
def export(request):
    headers = {'Content-Disposition': 'attachment; filename="notes.txt"'}
    text = '\n'.join(request.session.get('notes', []))
    return HttpResponse(text, content_type='text/plain', headers=headers)


urlpatterns = [
    path('attune.js', lambda _: HttpResponse(SCRIPT.read_bytes(), content_type='text/javascript')),
    path('login', LoginView.as_view(template_name='account.html')),
    path('signup', CreateView.as_view(form_class=UserCreationForm, template_name='account.html', success_url='/login')),
    path('notes', notes),
    path('quick-note', quick_note),
    path('export', export),
]

call_command('migrate', verbosity=0)
User.objects.create_user('visitor', password='secret')
server = ThreadedWSGIServer(('127.0.0.1', 0), WSGIRequestHandler)
server.set_app(get_wsgi_application())
print(f'Serving http://127.0.0.1:{server.server_port}', file=sys.stderr, flush=True)
server.serve_forever()
